#include "hd44780/glass.hpp"

#include <algorithm>

namespace psim {
namespace {

constexpr int kDotsAcross = 5;
constexpr int kDotPitch = 5;
constexpr int kDotSize = 4;
constexpr int kBorder = 4 * kDotPitch;
constexpr Byte kAllDots = 0x1F;

int rows_of_dots(const Controller* controller) {
  return controller != nullptr && controller->tall_font() ? Font::kRows : 8;
}

}  // namespace

CharacterGlass::CharacterGlass(const Part& part, const Font& font, std::vector<const Controller*> controllers)
    : part_(part), module_(part.get<CharacterSettings>()), font_(font), controllers_(std::move(controllers)) {}

CharacterGlass::Place CharacterGlass::place(int row, int column, bool even_if_off) const {
  if (controllers_.empty()) return {};
  const Controller* controller = controllers_[row / module_.rows_each()];
  if (!controller->display_on() && !even_if_off) return {controller, std::nullopt};
  return {controller, controller->shown_cell(module_.address(row, column))};
}

char32_t CharacterGlass::character(const Place& place) const {
  if (!place.cell) return U' ';
  const Byte code = place.controller->code(*place.cell);
  // The 5x10 font has four user-defined characters, chosen by bits 2 and 1.
  return font_.character(code < Controller::kUserCodes && place.controller->tall_font() ? (code & 6) / 2 : code);
}

template <class Test>
std::optional<std::pair<int, int>> CharacterGlass::find_place(int controller, bool even_if_off,
                                                              const Test& test) const {
  if (controllers_.empty() || !(even_if_off || controllers_[controller]->display_on())) return std::nullopt;
  for (int row = controller * module_.rows_each(); row < (controller + 1) * module_.rows_each(); ++row) {
    for (int column = 0; column < module_.columns; ++column) {
      const Place at = place(row, column, true);
      if (at.cell && test(*at.controller, *at.cell)) return std::pair(row, column);
    }
  }
  return std::nullopt;
}

std::vector<std::u32string> CharacterGlass::text() const {
  TextRows rows(module_.rows, std::u32string(module_.columns, U' '));
  for (int row = 0; row < module_.rows; ++row) {
    for (int column = 0; column < module_.columns; ++column) rows[row][column] = character(place(row, column));
  }
  return rows;
}

int CharacterGlass::wrong_cells(int row, std::u32string_view wanted) const {
  int wrong = 0;
  for (int column = 0; column < module_.columns; ++column) {
    if (is_known(row, column) && !Font::looks_like(wanted[column], character(place(row, column)))) ++wrong;
  }
  return wrong;
}

bool CharacterGlass::holds(int row, std::u32string_view wanted) const {
  for (int column = 0; column < module_.columns; ++column) {
    if (!Font::looks_like(wanted[column], character(place(row, column, true)))) return false;
  }
  return true;
}

bool CharacterGlass::has_ink(int controller) const {
  const auto inked = [&](const Controller& chip, int cell) {
    const Byte code = chip.code(cell);
    if (code >= Controller::kUserCodes) return font_.character(code) != U' ';
    for (int row = 0; row < rows_of_dots(&chip); ++row) {
      if (!chip.user_row_is_known(code, row) || chip.user_row(code, row) != 0) return true;
    }
    return false;
  };
  return find_place(controller, false, inked).has_value();
}

bool CharacterGlass::has_cursor(int controller) const {
  const auto marked = [](const Controller& chip, int cell) {
    return (chip.cursor_on() || chip.blink_on()) && chip.cursor_cell() == cell;
  };
  return find_place(controller, false, marked).has_value();
}

unsigned CharacterGlass::user_codes(int controller) const {
  unsigned codes = 0;
  find_place(controller, false, [&](const Controller& chip, int cell) {
    if (chip.code(cell) < Controller::kUserCodes) codes |= 1U << chip.code(cell);
    return false;
  });
  return codes;
}

std::optional<std::pair<int, int>> CharacterGlass::position(int controller, int cell) const {
  return find_place(controller, true, [&](const Controller& /*chip*/, int shown) { return shown == cell; });
}

bool CharacterGlass::is_known(int row, int column) const {
  const Place at = place(row, column);
  return !at.cell || at.controller->code_is_known(*at.cell);
}

Font::Glyph CharacterGlass::dots(const Place& place, bool blink_dark) const {
  if (!place.cell) return {};
  const Controller& controller = *place.controller;
  const Byte code = controller.code(*place.cell);
  const int height = rows_of_dots(&controller);
  Font::Glyph glyph = font_.glyph(code);
  for (int row = 0; code < Controller::kUserCodes && row < height; ++row) glyph[row] = controller.user_row(code, row);
  if (controller.cursor_cell() != place.cell) return glyph;
  if (controller.cursor_on()) glyph[height - 1] = kAllDots;
  if (controller.blink_on() && blink_dark) glyph.fill(kAllDots);
  return glyph;
}

Image CharacterGlass::draw(bool blink_dark) const {
  int height = rows_of_dots(nullptr);
  for (const Controller* controller : controllers_) height = std::max(height, rows_of_dots(controller));
  const int across = (kDotsAcross + 1) * kDotPitch;
  const int down = (height + 2) * kDotPitch;
  Image image(2 * kBorder + module_.columns * across - kDotPitch, 2 * kBorder + module_.rows * down - 2 * kDotPitch,
              part_.get<LcdSettings>().glass.background);
  for (int row = 0; row < module_.rows; ++row) {
    for (int column = 0; column < module_.columns; ++column) {
      const Place at = place(row, column);
      const Font::Glyph glyph = dots(at, blink_dark);
      for (int y = 0; y < rows_of_dots(at.controller); ++y) {
        for (int x = 0; x < kDotsAcross; ++x) {
          const bool on = (glyph[y] >> static_cast<unsigned>(kDotsAcross - 1 - x) & 1U) != 0;
          image.fill(kBorder + column * across + x * kDotPitch, kBorder + row * down + y * kDotPitch, kDotSize,
                     kDotSize, on ? part_.get<LcdSettings>().glass.on : part_.get<LcdSettings>().glass.off);
        }
      }
    }
  }
  return image;
}

}  // namespace psim
