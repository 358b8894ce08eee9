#pragma once

#include <string>
#include <vector>

#include "hdl/hdl_scan.hpp"

namespace psim {

/// Mends what GHDL 2.0 gets wrong in its Verilog, much of which would compile and then misbehave. `netlist` is the
/// same design as GHDL writes it in VHDL. The shells of `unbound` components are removed, so that the Verilog
/// modules in `foreign` take their place. Throws ConversionError if something cannot be mended for certain.
std::string repair_ghdl_verilog(const std::string& verilog, const std::string& netlist,
                                const std::vector<std::string>& unbound, const std::vector<HdlUnit>& foreign);

}  // namespace psim
