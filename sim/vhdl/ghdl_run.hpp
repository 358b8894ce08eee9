#pragma once

#include "verilator/ports.hpp"
#include "verilator/run.hpp"

namespace psim {

/// Simulates a VHDL design with GHDL under a generated test bench, and checks the recording.
void run_with_ghdl(Bench& bench, const RunOptions& options, Report& report);

/// The ports of a VHDL design that cannot be converted.
DesignPorts ghdl_ports(const DesignSpec& design);

}  // namespace psim
