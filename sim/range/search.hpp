// Finds the unbroken range of values at which something passes. It knows nothing of benches.
#pragma once

#include <functional>

#include "range/axis.hpp"
#include "range/point.hpp"

namespace psim {

/// Gives a point for each value. It may work on them all at once.
using RunValues = std::function<std::vector<Point>(const std::vector<double>&)>;

struct RangeEnd {
  /// The last value that passed.
  double value = 0;
  /// The nearest run beyond it, and what ends the range there. Neither is set at an end of the axis.
  std::optional<Point> beyond;
  std::optional<Failure> cause;
};

struct FoundRange {
  /// The run that the range lies around. If it did not pass, there is no range.
  Point start;
  /// The lower and the upper.
  std::optional<std::array<RangeEnd, 2>> ends;
  /// Every run, by rising value.
  std::vector<Point> points;
};

/// Searches around `own`. If that is unknown or off the axis, it starts from the pass nearest to it, or to the middle,
/// among values spread over the axis. `jobs` is how many values can be run in the time of one.
FoundRange search_range(const Axis& axis, std::optional<double> own, int jobs, const RunValues& run);

}  // namespace psim
