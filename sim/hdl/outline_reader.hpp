#pragma once

#include "hdl/outline.hpp"

namespace psim {

/// The units of a text, as Source has them. It passes over what it does not know, and only refuses absurd nesting.
std::vector<Definition> read_outline(const Verilog& code);

}  // namespace psim
