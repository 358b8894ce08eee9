#include "hd44780/glass.hpp"

#include "hd44780/settings.hpp"

namespace psim {
namespace {

constexpr int kDotsAcross = 5;
constexpr int kDotPitch = 5;
constexpr int kDotSize = 4;
constexpr int kBorder = 4 * kDotPitch;
constexpr Byte kAllDots = 0x1F;
constexpr Byte kUserCodes = 16;

int rows_of_dots(const Controller* controller) {
  return controller != nullptr && controller->tall_font() ? Font::kRows : 8;
}

}  // namespace

CharacterGlass::CharacterGlass(const Part& part, const Font& font, std::vector<const Controller*> controllers)
    : part_(part), font_(font), controllers_(std::move(controllers)) {}

CharacterGlass::Place CharacterGlass::place(int row, int column) const {
  if (controllers_.empty()) return {};
  const CharacterSettings& module = part_.get<CharacterSettings>();
  const int rows_each = module.rows / module.controllers;
  const Controller* controller = controllers_[row / rows_each];
  const std::vector<int>& starts = module.row_addresses[row % rows_each];
  const int piece = module.columns / static_cast<int>(starts.size());
  if (!controller->display_on()) return {controller, std::nullopt};
  return {controller, controller->shown_cell(starts[column / piece] + column % piece)};
}

std::vector<std::u32string> CharacterGlass::text() const {
  std::vector<std::u32string> rows(part_.get<CharacterSettings>().rows,
                                   std::u32string(part_.get<CharacterSettings>().columns, U' '));
  for (int row = 0; row < part_.get<CharacterSettings>().rows; ++row) {
    for (int column = 0; column < part_.get<CharacterSettings>().columns; ++column) {
      const Place at = place(row, column);
      if (!at.cell) continue;
      const Byte code = at.controller->code(*at.cell);
      // The 5x10 font has four user-defined characters, chosen by bits 2 and 1.
      rows[row][column] = font_.character(code < kUserCodes && at.controller->tall_font() ? (code & 6) / 2 : code);
    }
  }
  return rows;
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
  for (int row = 0; code < kUserCodes && row < height; ++row) glyph[row] = controller.user_row(code, row);
  if (controller.cursor_cell() != place.cell) return glyph;
  if (controller.cursor_on()) glyph[height - 1] = kAllDots;
  if (controller.blink_on() && blink_dark) glyph.fill(kAllDots);
  return glyph;
}

Image CharacterGlass::draw(bool blink_dark) const {
  const CharacterSettings& module = part_.get<CharacterSettings>();
  int height = rows_of_dots(nullptr);
  for (const Controller* controller : controllers_) height = std::max(height, rows_of_dots(controller));
  const int across = (kDotsAcross + 1) * kDotPitch;
  const int down = (height + 2) * kDotPitch;
  Image image(2 * kBorder + module.columns * across - kDotPitch, 2 * kBorder + module.rows * down - 2 * kDotPitch,
              part_.get<LcdSettings>().glass.background);
  for (int row = 0; row < module.rows; ++row) {
    for (int column = 0; column < module.columns; ++column) {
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
