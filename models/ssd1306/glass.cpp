#include "ssd1306/glass.hpp"

namespace psim {
namespace {

/// Lights each pixel that is scanned, and for whose cell and bit `is_lit` holds.
template <class Test>
Image oled_map(const OledSettings& glass, const Ssd1306& chip, const Test& is_lit) {
  Image image(glass.columns, glass.rows);
  if (!oled_is_driven(glass, chip.registers)) return image;
  for (int y = 0; y < glass.rows; ++y) {
    const int output = glass.upside_down ? y : glass.rows - 1 - y;
    const std::optional<int> row = chip.row_on(Ssd1306::com_pin(output, glass.alternative, false));
    for (int x = 0; row && x < glass.columns; ++x) {
      const int column = glass.first_column + (glass.upside_down ? glass.columns - 1 - x : x);
      if (is_lit(chip.ram[*row / Ssd1306::kPageRows][Ssd1306::kColumns - 1 - column], *row % Ssd1306::kPageRows))
        image.at(x, y) = kOledLit;
    }
  }
  return image;
}

}  // namespace

bool oled_is_driven(const OledSettings& glass, const Ssd1306::Registers& registers) {
  return registers.on && (registers.charge_pump || glass.external_vcc);
}

Image draw_oled(const OledSettings& glass, const Ssd1306& chip) {
  return oled_map(glass, chip, [&](Ssd1306::Cell cell, int row) {
    return chip.registers.all_lit || ((cell.value >> row & 1) != 0) != chip.registers.inverse;
  });
}

Image oled_pixels_with(const OledSettings& glass, const Ssd1306& chip, Ssd1306::Content content) {
  return oled_map(glass, chip,
                  [&](Ssd1306::Cell cell, int /*row*/) { return !chip.registers.all_lit && cell.content == content; });
}

Ssd1306::Registers usual_oled_registers(const OledSettings& glass) {
  Ssd1306::Registers registers;
  registers.on = registers.charge_pump = true;
  registers.addressing = Ssd1306::Addressing::horizontal;
  registers.segments_remapped = registers.scan_reversed = !glass.upside_down;
  registers.com_alternative = glass.alternative;
  registers.multiplex = glass.rows;
  return registers;
}

}  // namespace psim
