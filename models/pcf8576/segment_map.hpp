#pragma once

#include <array>
#include <optional>

#include "core/node.hpp"

namespace psim {

/// One segment of the glass, by the outputs that drive it.
struct Cell {
  int segment = 0;
  int backplane = 0;
};

/// The artwork of a segment display.
struct SegmentMap {
  /// Segments a to g, then the decimal point.
  using Digit = std::array<std::optional<Cell>, 8>;

  std::vector<Digit> digits;
  std::vector<std::pair<std::string, Cell>> symbols;

  bool empty() const { return digits.empty() && symbols.empty(); }
};

/// Reads the map of a glass of this size, which is given in place or as the path of a file.
SegmentMap read_segment_map(const SettingNode& node, int segments, int backplanes);

}  // namespace psim
