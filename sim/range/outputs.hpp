// What a search of a range writes and prints.
#pragma once

#include "range/range.hpp"

namespace psim {

/// Writes range.json and range.html.
void write_range(const RangeResult& result, const Path& folder);
/// Removes those, and the reports beside them, so that an earlier search's cannot pass for this one's.
void forget_range(const Path& folder);
/// The ends, a table of the runs, and the verdict.
std::string range_for_terminal(const RangeResult& result, const Path& folder);

}  // namespace psim
