#include "ssd1306/causes.hpp"

#include <fmt/format.h>

#include "core/picture_diff.hpp"
#include "ssd1306/commands.hpp"

namespace psim {
namespace {

std::string settings_for(const OledSettings& glass) {
  return fmt::format("send A8 {:02X} and DA {}", glass.rows - 1, glass.alternative ? "12" : "02");
}

bool has_set_bits(const Ssd1306& chip) {
  return std::ranges::any_of(chip.ram, [](const auto& page) {
    return std::ranges::any_of(page, [](Ssd1306::Cell cell) { return cell.value != 0; });
  });
}

}  // namespace

Words OledCauses::why_dark() const {
  const Ssd1306::Registers& r = chip.registers;
  const char* as_command = on_i2c ? "after the control byte 00" : "with D/C low";
  if (history.in_reset) return {"the reset pin is low", "", "it is active low: raise it before the first byte"};
  if (history.sent.none()) return {"every byte came as data", "", fmt::format("send commands {}", as_command)};
  if (!r.on && history.switched_off) {
    return {fmt::format("the display was switched off{} at {}", history.off_by_reset ? " by a reset" : "",
                        format_instant(*history.switched_off)),
            "", history.off_by_reset ? "set the chip up after its reset, and end with AF" : "send AF again"};
  }
  if (!r.on) {
    return {"the display was never switched on",
            oled_is_driven(glass, {.on = true, .charge_pump = r.charge_pump}) ? "" : "nor was its charge pump",
            fmt::format("send 8D 14 and then AF, {}", as_command)};
  }
  if (!oled_is_driven(glass, r)) {
    return {"the charge pump is off", "without it the usual module has no voltage for its pixels",
            "send 8D 14 before AF, or set external_vcc = true if the board supplies VCC"};
  }
  if (history.data_bytes == 0) {
    return {"no data was written", "",
            fmt::format("send the pixels {}", on_i2c ? "after the control byte 40" : "with D/C high")};
  }
  if (r.inverse) return {"the display is inverse, and every bit on show is 1", "", "send A6"};
  if (has_set_bits(chip)) {
    return wrong_multiplex().value_or(Words{"the bits that are set in RAM are not on the glass", "",
                                            "check the page, the start line, the offset and the multiplex ratio"});
  }
  if (history.last_change)
    return {"the picture was wiped at " + format_instant(*history.last_change), "", "look at that data in the log"};
  return {"every byte that was written is 0", "", "send 1 for a pixel that is lit"};
}

std::optional<Words> OledCauses::wrong_com_pins() const {
  const Ssd1306::Registers& r = chip.registers;
  if (r.com_alternative != glass.alternative) {
    const std::string size = fmt::format("{}x{}", glass.columns, glass.rows);
    const std::string other = glass.alternative ? "128x32" : "128x64";
    return Words{fmt::format("the COM pins are set for {} glass, and this is {}", other, size),
                 glass.alternative ? "the rows of RAM land on every other line" : "every other row of RAM is left out",
                 fmt::format("{}, or choose the part ssd1306-{}", settings_for(glass), other)};
  }
  if (!glass.alternative || !r.com_halves_swapped) return std::nullopt;
  return Words{"the halves of the COM pins are swapped", "each two lines of the glass change places",
               settings_for(glass)};
}

std::optional<Words> OledCauses::wrong_multiplex() const {
  const std::optional<int> first =
      chip.row_on(Ssd1306::com_pin(chip.registers.scan_reversed ? glass.rows - 1 : 0, glass.alternative, false));
  if (chip.registers.multiplex == glass.rows || (first == 0 && chip.registers.multiplex > glass.rows))
    return std::nullopt;
  return Words{
      fmt::format("the multiplex ratio is set for {} rows, and the glass has {}", chip.registers.multiplex, glass.rows),
      "", settings_for(glass)};
}

std::optional<Words> OledCauses::wrong_addressing() const {
  constexpr int kSh1106Spare = 4;
  if (history.page_overrun > kSh1106Spare) {
    return Words{"the chip is in page mode, where data wraps within its page and does not go on to the next",
                 "that is the mode after a reset",
                 "send 20 00 for horizontal addressing, or set each page with B0 to B7"};
  }
  if (history.page_overrun == 0 || !history.wrote_from_sh1106_column) return std::nullopt;
  return Words{"the pages are written from column 2, as for an SH1106",
               "that chip has 132 columns; here the picture is 2 pixels to the side, and its end wraps",
               "start each page with 00 10"};
}

std::optional<Words> OledCauses::wrong_way_round() const {
  const bool mirrored = chip.registers.segments_remapped == glass.upside_down;
  const bool flipped = chip.registers.scan_reversed == glass.upside_down;
  const char* across = glass.upside_down ? "A0" : "A1";
  const char* down = glass.upside_down ? "C0" : "C8";
  if (mirrored && flipped) {
    return Words{"the picture is upside down", "",
                 fmt::format("send {} and {} before the data, or set upside_down = {} if the module is mounted so",
                             across, down, !glass.upside_down)};
  }
  if (mirrored)
    return Words{"the picture is mirrored left to right", "", fmt::format("send {} before the data", across)};
  if (flipped) return Words{"the picture is mirrored top to bottom, so upside down", "", fmt::format("send {}", down)};
  return std::nullopt;
}

std::optional<Words> OledCauses::setting_against(const Image& expected) const {
  const Ssd1306::Registers& r = chip.registers;
  const Ssd1306::Registers usual = usual_oled_registers(glass);
  const auto mends = [&](const auto& change) {
    Ssd1306 other = chip;
    change(other);
    return compare_pictures(draw_oled(glass, other), expected, kOledSignificant).pixels == 0;
  };
  const auto mirror = [](Ssd1306& other) {
    for (auto& page : other.ram) std::reverse(page.begin(), page.end());
  };
  const auto turn_upright = [&](Ssd1306& other) {
    if (r.segments_remapped != usual.segments_remapped) mirror(other);
    other.registers.scan_reversed = usual.scan_reversed;
  };
  if (mends(turn_upright)) return wrong_way_round();
  if (r.segments_remapped == usual.segments_remapped && mends(mirror)) {
    return Words{"the picture is mirrored left to right", "A0 and A1 only act on data that comes after them",
                 "send the remap before the data, and the columns from the left"};
  }
  if (mends([](Ssd1306& other) { other.registers.inverse = !other.registers.inverse; }))
    return Words{"the picture is a negative", "",
                 r.inverse ? "send A6 in place of A7" : "send 1 for a pixel that is lit"};
  if (r.all_lit) return Words{"every pixel is lit by command A5", "", "send A4 to show the RAM"};
  if (mends([](Ssd1306& other) { other.registers.start_line = other.registers.offset = 0; })) {
    return Words{fmt::format("the picture is moved by start line {} and offset {}", r.start_line, r.offset), "",
                 "send 40 and D3 00"};
  }
  const auto turn_bytes = [](Ssd1306& other) {
    for (auto& page : other.ram) {
      for (Ssd1306::Cell& cell : page) {
        unsigned turned = 0;
        for (int n = 0; n < Ssd1306::kPageRows; ++n) turned = turned << 1U | (cell.value >> n & 1U);
        cell.value = static_cast<std::uint8_t>(turned);
      }
    }
  };
  if (mends(turn_bytes)) return Words{"each page is upside down", "", "put the top row of a page in bit 0"};
  return mends([&](Ssd1306& other) { other.registers.multiplex = usual.multiplex; }) ? wrong_multiplex() : std::nullopt;
}

std::optional<Words> OledCauses::parameters_as_data() const {
  if (!history.parameter_as_data) return std::nullopt;
  return Words{fmt::format("the parameter of command 0x{:02X} was sent as data", *history.parameter_as_data),
               "the chip stores it in RAM, and takes the next command as the parameter",
               on_i2c ? "send parameters as commands, after the control byte 00"
                      : "keep D/C low for parameters: on this chip only pixels are data"};
}

}  // namespace psim
