// The ends of a search: those of --from and --to, or others that suit the key.
#pragma once

#include "range/varied_bench.hpp"

namespace psim {

/// Throws if an end is not a value that the key can take.
Axis choose_axis(const VariedBench& bench, const std::optional<std::string>& from,
                 const std::optional<std::string>& to);

}  // namespace psim
