#pragma once

#include <string>

namespace psim {

/// The Verilog with the # delay of each statement made 64 bits wide. Verilator 5.006 scales a delay to picoseconds in
/// the width of its expression, so that `#20_000_000` in nanoseconds wraps round. Every line stays where it is.
std::string with_wide_delays(std::string text);

}  // namespace psim
