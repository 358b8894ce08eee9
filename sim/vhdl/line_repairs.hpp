// The repairs of GHDL 2.0's Verilog that need to see only one line.
#pragma once

#include <string>

namespace psim {

/// Constants of over 32 bits come out as strings.
std::string with_plain_constants(std::string line);
/// Signed operations come out unsigned, or as VHDL.
std::string with_signed_operations(std::string line);
/// VHDL names that Verilog reserves are written as they are.
std::string with_escaped_names(const std::string& line);

}  // namespace psim
