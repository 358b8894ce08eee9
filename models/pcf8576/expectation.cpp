#include "pcf8576/expectation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "pcf8576/drive_levels.hpp"

namespace psim {
namespace {

std::string cell_difference(const Part& part, int multiplex, std::vector<std::int64_t> cells,
                            std::vector<std::int64_t> wanted) {
  wanted.resize(cells.size());
  // Spare backplanes repeat the others. A glass that is made for no particular drive need not be wired to them.
  const std::int64_t used = (1 << multiplex) - 1;
  if (part.get<SegmentSettings>().multiplex == 0 && *std::max_element(wanted.begin(), wanted.end()) <= used) {
    for (std::int64_t& segment : cells) segment &= used;
  }
  const auto [have, want] = std::mismatch(cells.begin(), cells.end(), wanted.begin());
  if (have == cells.end()) return "";
  return fmt::format("the cells of segment {} are {:04b}, not {:04b} (backplane 3 first)", have - cells.begin(), *have,
                     *want);
}

}  // namespace

SegmentGlass glass_lit_by(const Part& part, const Pcf8576& chip, bool second_half) {
  return {part, DriveLevels(chip.multiplex(), chip.half_bias()).lit(chip.displayed(second_half))};
}

std::vector<std::string> segment_differences(const Part& part, const Pcf8576& chip, const ExpectedSegments& expected) {
  const SegmentGlass glass = glass_lit_by(part, chip);
  std::vector<std::string> differences;
  if (expected.digits) {
    const bool same = SegmentGlass::same_digits(glass.digits(), *expected.digits);
    differences.push_back(same ? ""
                               : fmt::format("the digits read \"{}\", not \"{}\"", glass.digits(), *expected.digits));
  }
  if (expected.symbols) {
    const std::vector<std::string> lit = glass.symbols();
    const bool same = std::is_permutation(lit.begin(), lit.end(), expected.symbols->begin(), expected.symbols->end());
    differences.push_back(same ? ""
                               : fmt::format("the lit symbols are [{}], not [{}]", join(lit), join(*expected.symbols)));
  }
  if (expected.cells) differences.push_back(cell_difference(part, chip.multiplex(), glass.cells(), *expected.cells));
  return differences;
}

bool expects_no_segment(const ExpectedSegments& expected) {
  const std::vector<std::int64_t> cells = expected.cells.value_or(std::vector<std::int64_t>{});
  return trim(expected.digits.value_or("")).empty() && (!expected.symbols || expected.symbols->empty()) &&
         std::all_of(cells.begin(), cells.end(), [](std::int64_t lit) { return lit == 0; });
}

}  // namespace psim
