#pragma once

#include "core/family.hpp"

namespace psim::dcs {

/// The ports of an 8080 bus, or of an SPI bus that has D/C.
DisplayGuess guess_ports(PortFinder& finder);
/// Chooses the chip by the commands of a trial run, and the glass by its windows.
void choose_part(DisplayGuess& guess, const Outcome& outcome);

}  // namespace psim::dcs
