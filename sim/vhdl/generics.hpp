// Carries the value of a Verilog parameter to a VHDL generic: Verilator works it out and prints it as text.
#pragma once

#include <optional>

#include "vhdl/vhdl_design.hpp"

namespace psim {

/// The default of a parameter that stands for a generic. No design would pass it.
inline constexpr std::string_view kUnsetParameter = "997'd20080193";

/// A constant Verilog expression of type string that tells the type and the value of `parameter`.
std::string parameter_report(const VhdlDesign& design, const Declared& generic, const std::string& parameter);

/// The VHDL expression for such a text, or nothing if the parameter was not set. Throws an Error, without a place, if
/// the generic cannot have the value.
std::optional<std::string> generic_value(const VhdlDesign& design, const Declared& generic, const std::string& report);

}  // namespace psim
