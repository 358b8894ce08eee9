#pragma once

#include <map>
#include <set>

#include "vhdl/ghdl_text.hpp"

namespace psim {

/// For each module, the outputs that have a twin.
using FloatingOutputs = std::map<std::string, std::set<std::string>>;

/// Verilator cannot keep a Z in a register, or pass one through a case. So a net that may be Z gets a twin, which has
/// ones where it is, and only an inout or an output of the top is ever really Z. A module must come after those that
/// it uses.
void separate_tristates(Lines& module, bool is_top, FloatingOutputs& outputs);

}  // namespace psim
