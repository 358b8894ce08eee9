#pragma once

#include "recording/edge_matcher.hpp"

namespace psim {

/// Compares two FST files as words of bits from `from` on, and gives the matchers only the instants at which they have
/// something to do. Returns the last time that was read of each file, or nothing if these files or signals need to be
/// compared instant by instant.
std::optional<std::array<Time, 2>> match_words(const std::array<const FstFile*, 2>& files,
                                               std::vector<EdgeMatcher>& matchers, const DiffOptions& options,
                                               Time from);

}  // namespace psim
