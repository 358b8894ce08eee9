#pragma once

#include <string>

namespace psim {

/// The Verilog with each blocking assignment to a register that also has non-blocking ones repeated as a non-blocking
/// one. Verilator would otherwise put the old value back after the clock edge. Every line stays where it is.
std::string with_lasting_assignments(std::string text);

}  // namespace psim
