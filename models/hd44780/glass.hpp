#pragma once

#include <vector>

#include "core/image.hpp"
#include "core/part.hpp"
#include "hd44780/controller.hpp"
#include "hd44780/font.hpp"

namespace psim {

/// The glass of a character module: which cell of which controller each place shows.
class CharacterGlass {
 public:
  /// With no controllers, the module has no power.
  CharacterGlass(const Part& part, const Font& font, std::vector<const Controller*> controllers);

  /// The rows at full width; blank while the display is off.
  std::vector<std::u32string> text() const;
  /// False where a recording never showed what was written.
  bool is_known(int row, int column) const;
  /// `blink_dark` chooses the half of the blink in which the cursor's cell has all dots on.
  Image draw(bool blink_dark) const;

 private:
  struct Place {
    const Controller* controller = nullptr;
    std::optional<int> cell;
  };

  Place place(int row, int column) const;
  Font::Glyph dots(const Place& place, bool blink_dark) const;

  const Part& part_;
  const Font& font_;
  std::vector<const Controller*> controllers_;
};

}  // namespace psim
