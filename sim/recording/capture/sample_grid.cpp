#include "recording/capture/sample_grid.hpp"

#include <algorithm>

namespace psim {

bool SampleGrid::has(Time time) const {
  const Wide off = (time - origin).ps * period.denominator % period.numerator;
  return std::min(off, period.numerator - off) <= slack * period.denominator;
}

std::optional<SampleGrid> find_sample_grid(const std::vector<Time>& times) {
  // One interval alone shows no grid.
  constexpr std::size_t kFewestTimes = 3;
  // With this many, it is very unlikely that they all lie near a grid by chance.
  constexpr std::size_t kFewestRounded = 16;
  constexpr Wide kMicrosecond = 1'000'000;
  // Times are written to the nanosecond or finer.
  constexpr Wide kCoarsestRounding = 1000;
  constexpr Wide kFewestSlacks = 8;
  constexpr Wide kFastestMegahertz = 1000;
  if (times.size() < kFewestTimes) return std::nullopt;
  Wide step = 0;
  for (const Time time : times) step = common_factor(step, (time - times[0]).ps);
  if (step == 0) return std::nullopt;
  const bool may_be_rounded = step <= kCoarsestRounding && times.size() >= kFewestRounded;
  // A period such as that of 24 MHz has no end of decimals, so its multiples are rounded.
  for (Wide megahertz = 1; may_be_rounded && megahertz <= kFastestMegahertz; ++megahertz) {
    const SampleGrid grid{times[0], {kMicrosecond, megahertz}, step};
    if (grid.period.floor() < kFewestSlacks * step) break;
    if (std::all_of(times.begin(), times.end(), [&](Time time) { return grid.has(time); })) return grid;
  }
  return SampleGrid{times[0], step};
}

}  // namespace psim
