// Verilog modules and stand-ins that serve as components of VHDL.
#pragma once

#include "hdl/hdl_scan.hpp"
#include "verilator/toolchain.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {

/// The modules that have the names of the components: those in `sources`, or for any other all stand-ins of its name.
std::vector<HdlUnit> modules_for(const Lines& components, std::vector<Path> sources, const Toolchain& tools);

/// VHDL ignores the case of names, and GHDL writes every generic as plain bits. Verilog modules mind both. Of several
/// modules with an instance's name, it is fitted to the one that has most of its generics and ports.
void fit_instances(Lines& lines, const std::vector<HdlUnit>& modules);

}  // namespace psim
