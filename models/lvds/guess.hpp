#pragma once

#include "core/port_finder.hpp"

namespace psim {

/// The LVDS panel, on one link or two, that the ports suggest.
DisplayGuess guess_lvds(PortFinder& finder);

}  // namespace psim
