#pragma once

#include "pcf8576/glass.hpp"

namespace psim {

/// The glass of the part as the chip lights it, in the first or the second half of a blink.
SegmentGlass glass_lit_by(const Part& part, const Pcf8576& chip, bool second_half = false);
/// For each thing that is expected, how the glass differs from it; empty where it does not.
std::vector<std::string> segment_differences(const Part& part, const Pcf8576& chip, const ExpectedSegments& expected);
/// Whether the expectation has no segment lit.
bool expects_no_segment(const ExpectedSegments& expected);

}  // namespace psim
