// Chooses the simulator for a design: Verilator, GHDL's conversion and then Verilator, or GHDL alone.
#pragma once

#include "verilator/run.hpp"

namespace psim {

/// Reads a design in either language. Only the ports are known of VHDL that cannot be converted.
Elaborated look_at(const DesignSpec& given);

/// Puts the design in the build cache, and no more. A VHDL design that only GHDL can run needs no build.
void build_bench(Bench bench);

/// Builds and runs the bench's design, and fills in `report`. It loads the design into this process and changes the
/// working folder for a while, so it is meant for a process of its own.
void run_bench(Bench& bench, const RunOptions& options, Report& report);

}  // namespace psim
