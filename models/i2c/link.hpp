#pragma once

#include "core/port_finder.hpp"
#include "core/setup.hpp"

namespace psim {

// What the descriptor of any family on an I2C bus is made from.

/// SCL, SDA and their probes.
std::vector<Pin> i2c_pinout();
/// The traffic, as a line for a terminal.
std::string i2c_summary(const Outcome& outcome);
/// Whether a measured value counts the traffic, and so follows from the timing.
bool is_i2c_count(std::string_view key);
/// The bus that the ports suggest.
DisplayGuess guess_i2c(PortFinder& finder);

}  // namespace psim
