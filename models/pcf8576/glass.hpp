#pragma once

#include "core/part.hpp"
#include "pcf8576/chip.hpp"
#include "pcf8576/settings.hpp"

namespace psim {

/// The glass of a segment display, given which of its cells are lit.
class SegmentGlass {
 public:
  SegmentGlass(const Part& part, const Pcf8576::Cells& lit);

  /// For each segment output of the glass, bit n is the cell on backplane n.
  std::vector<std::int64_t> cells() const;
  /// The segment outputs that light anything: with a map, any of its cells.
  std::vector<int> lit_segments() const;
  /// What the map's digits read, with '.' after one whose point is lit and '?' for a shape that is no character.
  std::string digits() const;
  std::vector<std::string> symbols() const;
  /// The map's digits and symbols; without a map, every cell in a grid.
  Image draw() const;

  /// Whether two readings have the same shapes: "5" and "S" do. Missing digits on the right are blank.
  static bool same_digits(std::string_view a, std::string_view b);

 private:
  bool is_lit(const std::optional<Cell>& cell) const;
  Colour ink(const std::optional<Cell>& cell) const {
    return is_lit(cell) ? part_.get<LcdSettings>().glass.on : part_.get<LcdSettings>().glass.off;
  }
  Image draw_grid() const;

  const Part& part_;
  Pcf8576::Cells lit_;
};

}  // namespace psim
