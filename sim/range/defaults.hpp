// The values of keys that a bench leaves out.
#pragma once

#include "bench/bench.hpp"
#include "range/axis.hpp"

namespace psim {

struct DefaultValue {
  Amount amount;
  /// Whose value it is: "the part's".
  std::string origin;
};

/// What holds at a whole dotted path that the bench's file does not have, if that can be known.
std::optional<DefaultValue> default_value(const Bench& bench, const std::string& path);

/// In picoseconds; 0 if the bench has no clock.
double slowest_period(const Bench& bench);

}  // namespace psim
