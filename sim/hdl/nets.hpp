// What drives the nets of a module, as far as its outline tells.
#pragma once

#include "hdl/design.hpp"

namespace psim {

/// The first names of what an assignment writes: one, or several for a concatenation. None if `target` is no target.
std::vector<std::size_t> target_names(const Verilog& code, TokenRange target);
/// Whether `net` is one of those.
bool writes(const Verilog& code, TokenRange target, const std::string& net);
/// Whether it is a gate whose output may be Z, such as bufif1.
bool is_switch(const std::string& module);
/// Whether the module always assigns a plain 0 to all of the net.
bool is_tied_low(Module module, const std::string& net);
/// Whether the net may get a value from anything but a module whose ports are unknown.
bool has_known_driver(const HdlDesign& design, Module parent, const std::string& net);

/// Whether an expression of the module may be Z in some bit, by a literal or a net that may.
bool may_be_z(const HdlDesign& design, Module module, TokenRange expression);
/// Whether the module may drive a net or port of its own with Z.
bool may_be_z(const HdlDesign& design, Module module, const std::string& net);

}  // namespace psim
