#pragma once

#include "core/measured.hpp"

namespace psim {

/// What was measured of a bus or a memory, for a reader. Counts of things that did not happen are left out.
std::vector<Quantity> bus_figures(const Outcome& outcome);

}  // namespace psim
