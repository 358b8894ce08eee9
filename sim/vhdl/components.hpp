// Vendors' tools let VHDL instantiate a Verilog module, or a primitive, without declaring it. GHDL does not.
#pragma once

#include "hdl/hdl_scan.hpp"
#include "vhdl/vhdl_design.hpp"

namespace psim {

/// The names of what is instantiated as an entity that the VHDL lacks, or as a component that it does not declare.
std::vector<std::string> undeclared_components(const VhdlDesign& design);

/// Gives each such instance in `file` a declaration of its own, made from the Verilog of one of `modules`.
void declare_components(const VhdlFile& file, const std::vector<HdlUnit>& modules, VhdlEdits& edits);

}  // namespace psim
