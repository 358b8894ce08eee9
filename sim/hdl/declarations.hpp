// Reads the statements of an outline that have no others in them: declarations and instances.
#pragma once

#include "hdl/outline.hpp"

namespace psim {

/// The names that `tokens` declare; none if they are no declaration. In a header's list of parameters, `role` is
/// "parameter", since the word may be left out there. The scope and the semicolon are left for the caller.
std::vector<Declaration> read_declarations(const Verilog& code, TokenRange tokens, std::string role = "");

/// The instances that a statement makes; none if it is something else.
std::vector<Instance> read_instances(const Verilog& code, const Item& item);

/// The index after the value of the delay whose # is at `hash`.
std::size_t after_delay(const Verilog& code, std::size_t hash);

}  // namespace psim
