#pragma once

#include "core/family.hpp"

namespace psim::tmds {

/// The TMDS link that the ports suggest. Its part is `hdmi`, which takes either kind of stream.
DisplayGuess guess_link(PortFinder& finder);
/// Gives a design that takes both its pixel clock and its serialiser's clock as inputs rates that suit each other.
void suit_link_clocks(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const std::optional<Part>& part);
/// Chooses the part, the mode and open clocks by what a trial run saw.
void refine_link(DisplayGuess& guess, std::vector<ClockGuess>& clocks, const Trial& trial);

}  // namespace psim::tmds
