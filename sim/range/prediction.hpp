// Where the margins of the runs so far say that a range ends.
#pragma once

#include "range/point.hpp"

namespace psim {

/// The runs on the two sides of one end of a range, the nearest to it first.
struct Frontier {
  /// 1 for the upper end, -1 for the lower.
  int direction = 1;
  /// The unbroken row of passes. It is never empty.
  std::vector<const Point*> inside;
  /// The first run that did not pass, and all beyond it.
  std::vector<const Point*> outside;
};

/// The nearest value from the last pass up to `limit` at which a margin should reach 0.
std::optional<double> predict_end(const Frontier& frontier, double limit);

/// Of the failures of the first run outside, that which begins nearest to the last pass.
const Failure& ending_failure(const Frontier& frontier);

}  // namespace psim
