#pragma once

#include "core/family.hpp"
#include "video/modes.hpp"

namespace psim {

/// The parallel video output that the ports suggest.
DisplayGuess guess_parallel(PortFinder& finder);
/// Takes a design with no PLL and no clock output to send a pixel in each cycle of its own clock.
void connect_pixel_clock(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const std::optional<Part>& part);
/// The standard mode near the timing of a trial run, or null. It is noted in the guess, and sets a clock that was open.
const VideoMode* choose_mode(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial);

}  // namespace psim
