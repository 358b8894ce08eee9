#pragma once

#include "bench/bench.hpp"

namespace psim {

/// Reads [buses] and [memories], and the modes that their steps begin. The bench must have its clocks, its reset, its
/// displays and its [run].
void read_buses(Bench& bench, const Node& root);

}  // namespace psim
