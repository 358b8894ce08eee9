// Checks a VHDL design by the recording of GHDL's own simulation.
#pragma once

#include "vhdl/vhdl.hpp"

namespace psim {

/// Simulates a VHDL design with GHDL under a generated test bench, and checks the recording.
void run_with_ghdl(const VhdlDesign& design, Bench& bench, const RunOptions& options, Report& report);

/// The same for a design that could also be converted, unless it needs something that only the conversion gives.
/// Then it returns what that is, and has judged nothing.
std::string try_with_ghdl(const VhdlDesign& design, const ConvertedDesign& converted, Bench& bench,
                          const RunOptions& options, Report& report);

/// The ports of a VHDL design that cannot be converted.
DesignPorts ghdl_ports(const VhdlDesign& design);

}  // namespace psim
