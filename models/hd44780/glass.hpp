#pragma once

#include <vector>

#include "core/image.hpp"
#include "core/part.hpp"
#include "hd44780/controller.hpp"
#include "hd44780/font.hpp"
#include "hd44780/settings.hpp"

namespace psim {

/// Rows of characters, each as wide as the glass.
using TextRows = std::vector<std::u32string>;

/// Whether the text is all spaces.
inline bool is_spaces(std::u32string_view text) { return text.find_first_not_of(U' ') == std::u32string_view::npos; }

/// The glass of a character module: which cell of which controller each place shows.
class CharacterGlass {
 public:
  /// With no controllers, the module has no power.
  CharacterGlass(const Part& part, const Font& font, std::vector<const Controller*> controllers);

  /// The rows at full width; blank while the display is off.
  std::vector<std::u32string> text() const;
  /// The cells of a row that are known, and do not show what `wanted` has.
  int wrong_cells(int row, std::u32string_view wanted) const;
  /// Whether the row shows `wanted`, or would with the display on.
  bool holds(int row, std::u32string_view wanted) const;
  /// Whether a character of this controller has a dot on, or may have. The cursor does not count.
  bool has_ink(int controller) const;
  bool has_cursor(int controller) const;
  /// Bit n is set if this controller shows code n, for the user-defined characters.
  unsigned user_codes(int controller) const;
  /// The row and column at which a controller's cell is, or would be with the display on.
  std::optional<std::pair<int, int>> position(int controller, int cell) const;
  /// False where a recording never showed what was written.
  bool is_known(int row, int column) const;
  /// `blink_dark` chooses the half of the blink in which the cursor's cell has all dots on.
  Image draw(bool blink_dark) const;

 private:
  struct Place {
    const Controller* controller = nullptr;
    std::optional<int> cell;
  };

  Place place(int row, int column, bool even_if_off = false) const;
  char32_t character(const Place& place) const;
  /// The first row and column of a controller whose cell passes the test.
  template <class Test>
  std::optional<std::pair<int, int>> find_place(int controller, bool even_if_off, const Test& test) const;
  Font::Glyph dots(const Place& place, bool blink_dark) const;

  const Part& part_;
  const CharacterSettings& module_;
  const Font& font_;
  std::vector<const Controller*> controllers_;
};

}  // namespace psim
