#pragma once

#include <optional>
#include <vector>

#include "core/quantity.hpp"

namespace psim {

/// Evenly spaced instants, on which the times of a capture lie. All is in picoseconds.
struct SampleGrid {
  Time origin;
  Ratio period;
  /// How far a time may be off through having been rounded.
  Wide slack = 0;

  bool has(Time time) const;
};

/// The coarsest grid that has all these times, if there are enough of them to tell.
std::optional<SampleGrid> find_sample_grid(const std::vector<Time>& times);

}  // namespace psim
