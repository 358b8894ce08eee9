// The mistakes that break many rules of a TMDS link at once, as hypotheses to try on what a run saw.
#pragma once

#include "core/picture_diff.hpp"
#include "tmds/video_period.hpp"

namespace psim::tmds {

/// Looks in the last `bits` received, cut anywhere, for an order of bits or of lanes, or an inversion, that would make
/// them a proper stream. `hsync_inverted` says that HSYNC is not of its mode's polarity.
std::optional<Words> explain_lanes(const std::vector<Triple>& bits, bool hsync_inverted);
/// Why lanes that have so many bits in each cycle of the clock cannot be read.
Words explain_ratio(int bits_per_cycle);
/// What the encoders do wrong, if all their wrong sequences have one reason.
std::optional<Words> explain_disparity(const VideoPeriods& video);
/// Looks for lanes that are exchanged or inverted, and that turn the expected picture into the `raw` pixels.
Explanation explain_colours(const Image& raw, const Image& expected);

}  // namespace psim::tmds
