#pragma once

#include "core/port_finder.hpp"

namespace psim {

/// Connects sck, mosi and dc in `finder.guess`, and cs, rst and, for a chip that `answers`, miso if there are such
/// ports. Returns false, and connects nothing, unless there are the first three and one of their names matches `named`.
bool take_spi_pins(PortFinder& finder, bool answers, const std::string& named = "");

}  // namespace psim
