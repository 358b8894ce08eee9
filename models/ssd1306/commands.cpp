// Table 9-1 of the sheet, and 8D from its application note.
#include "ssd1306/commands.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

using OledRegisters = Ssd1306::Registers;
using OledBytes = std::span<const std::uint8_t>;
using OledAddressing = Ssd1306::Addressing;

constexpr int kLastColumn = Ssd1306::kColumns - 1;
constexpr int kLastPage = Ssd1306::kPages - 1;
constexpr int kLastRow = Ssd1306::kRows - 1;

OledEffect refused(const std::string& meaning, const std::string& why, const std::string& remedy) {
  return {meaning, Words{why, "", remedy}};
}

OledEffect set_flag(bool& flag, bool value, const char* if_set, const char* if_clear) {
  flag = value;
  return {value ? if_set : if_clear};
}

OledEffect move_page_mode_pointer(const OledRegisters& r, int& pointer, int to, std::string_view what) {
  OledEffect effect{.meaning = fmt::format("{} {}", what, to), .addresses = true};
  if (std::exchange(pointer, to) != to && r.addressing != OledAddressing::page) {
    effect.note =
        "the commands 00 to 1F and B0 to B7 move the pointer outside page mode, which the sheet does not "
        "promise; the model follows them";
  }
  return effect;
}

OledEffect set_column_nibble(OledRegisters& r, OledBytes b) {
  const int nibble = b[0] & 0x0F;
  const int column = b[0] < 0x10 ? (r.page_mode_column & 0xF0) | nibble : (r.page_mode_column & 0x0F) | nibble << 4;
  r.page_mode_column = column & kLastColumn;
  OledEffect effect = move_page_mode_pointer(r, r.column.at, r.page_mode_column, "column");
  if (column > kLastColumn)
    effect.window_fault =
        Words{fmt::format("0x{:02X} sets column {}, but the RAM ends at {}", b[0], column, kLastColumn)};
  return effect;
}

OledEffect set_addressing(OledRegisters& r, OledBytes b) {
  constexpr const char* kModes[] = {"horizontal addressing", "vertical addressing", "page addressing"};
  const std::size_t mode = b[1] & 3U;
  if (mode == std::size(kModes))
    return refused("invalid addressing", "addressing mode 3 is invalid",
                   "send 0 for horizontal, 1 for vertical or 2 for page");
  r.addressing = static_cast<OledAddressing>(mode);
  return {kModes[mode]};
}

// The upper bits are ignored, so FF is a usual way to say "to the end".
OledEffect set_window(OledRegisters& r, OledBytes b) {
  const bool of_columns = b[0] == 0x21;
  const int last = of_columns ? kLastColumn : kLastPage;
  const char* what = of_columns ? "column" : "page";
  Ssd1306::Counter& counter = of_columns ? r.column : r.page;
  counter = {b[1] & last, b[2] & last, b[1] & last};
  if (of_columns) r.page_mode_column = counter.start;
  OledEffect effect{.meaning = fmt::format("{}s {} to {}", what, counter.start, counter.end), .addresses = true};
  if (b[2] > last && counter.end != last) {
    effect.window_fault =
        Words{fmt::format("the window ends at {} {}, which the chip takes as {}", what, b[2], counter.end), "",
              fmt::format("the end is the last {}, at most {}", what, last)};
  }
  return effect;
}

OledEffect set_up_scroll(OledRegisters& r, OledBytes b) {
  constexpr int kFrames[] = {5, 64, 128, 256, 3, 4, 25, 2};
  const bool diagonal = b[0] >= 0x29;
  const Ssd1306::Scroll scroll{b[0] == 0x26 || b[0] == 0x29 ? 1 : -1, b[2] & kLastPage, b[4] & kLastPage,
                               kFrames[b[3] & 7U], diagonal ? b[5] & kLastRow : 0};
  r.scroll = scroll;
  const std::string meaning = fmt::format("scroll pages {} to {} {}{}, every {} frames", scroll.first_page,
                                          scroll.last_page, scroll.across > 0 ? "right" : "left",
                                          diagonal ? " and up " + counted(scroll.up, "row") : "", scroll.frames);
  if (r.scrolling)
    return refused(meaning, "a scroll is set up while one runs, which may corrupt the RAM", "send 2E first");
  if (scroll.last_page < scroll.first_page)
    return refused(meaning, "the scroll's last page is before its first", "exchange them");
  if (b[1] != 0 || (!diagonal && (b[5] != 0 || (b[6] & kLastColumn) != kLastColumn))) {
    return refused(meaning, "the scroll's dummy bytes are not as the sheet has them; the model scrolls all columns",
                   "send 00 as the first parameter, and 00 FF as the last two of 26 and 27");
  }
  return {meaning};
}

OledEffect start_scroll(OledRegisters& r, OledBytes /*b*/) {
  const std::string meaning = "start scrolling";
  if (!r.scroll) return refused(meaning, "2F starts a scroll, but none is set up", "send 26, 27, 29 or 2A first");
  r.scrolling = true;
  if (r.scroll->up > 0 && std::max(r.scroll->up, r.start_line) >= r.scrolling_rows) {
    return refused(
        meaning, fmt::format("the scroll's step and the start line must be below its area's {} rows", r.scrolling_rows),
        "set the area with A3");
  }
  return {meaning};
}

OledEffect stop_scroll(OledRegisters& r, OledBytes /*b*/) {
  r.scrolling = false;
  r.scrolled_rows = 0;
  return {"stop scrolling"};
}

OledEffect set_scroll_area(OledRegisters& r, OledBytes b) {
  r.fixed_rows = b[1] & kLastRow;
  r.scrolling_rows = b[2] & 0x7F;
  const std::string meaning = fmt::format("{} fixed, {} scrolling", counted(r.fixed_rows, "row"), r.scrolling_rows);
  if (r.fixed_rows + r.scrolling_rows <= r.multiplex) return {meaning};
  return refused(meaning, fmt::format("the scroll area ends after the {} rows of the multiplex ratio", r.multiplex),
                 "make the two parameters of A3 add up to no more");
}

OledEffect set_multiplex(OledRegisters& r, OledBytes b) {
  constexpr int kFewestRows = 16;
  const int rows = (b[1] & kLastRow) + 1;
  const std::string meaning = fmt::format("multiplex ratio {}", rows);
  if (rows < kFewestRows) {
    return refused(meaning, fmt::format("A8 {:02X} is an invalid multiplex ratio; the model ignores it", b[1]),
                   "send the number of rows less one, 0F to 3F");
  }
  r.multiplex = rows;
  return {meaning};
}

OledEffect set_precharge(OledRegisters& r, OledBytes b) {
  const int first = b[1] & 0x0F;
  const int second = b[1] >> 4;
  const std::string meaning = fmt::format("precharge phases of {} and {} clocks", first, second);
  if (first == 0 || second == 0)
    return refused(meaning, "a precharge phase of 0 clocks is invalid", "send D9 22 or D9 F1");
  r.precharge_clocks = first + second;
  return {meaning};
}

OledEffect set_com_pins(OledRegisters& r, OledBytes b) {
  r.com_alternative = (b[1] & 0x10U) != 0;
  r.com_halves_swapped = (b[1] & 0x20U) != 0;
  return {fmt::format("{} COM pins{}", r.com_alternative ? "alternative" : "sequential",
                      r.com_halves_swapped ? ", halves swapped" : "")};
}

// These are not in rev 1.1. That later chips have them, and how long they are, is assumed.
OledEffect later_command(OledRegisters& /*r*/, OledBytes b) {
  if (b[0] == 0xAD && (b[1] & 0xFEU) == 0x8A) {
    return refused("the SH1106's DC-DC control", fmt::format("AD {:02X} is a command of the SH1106", b[1]),
                   "an SSD1306 has its charge pump switched on by 8D 14");
  }
  const bool idle = b[0] == 0xAD || (b[1] & (b[0] == 0x23 ? 0x20U : 0x01U)) == 0;
  const std::string what = b[0] == 0xAD ? "current reference" : b[0] == 0x23 ? "fading" : "zoom";
  if (idle) return {what};
  return refused(
      what,
      fmt::format("{:02X} {:02X} sets {} on later chips; it is not in the sheet, and not modelled", b[0], b[1], what),
      "the picture is shown without it; waive this if your chip has it");
}

/// The codes from `first` to `last`.
struct OledCommand {
  std::uint8_t first;
  std::uint8_t last;
  int parameters;
  OledEffect (*run)(OledRegisters&, OledBytes);
};

OledEffect set_number(int& number, int value, std::string_view what) {
  number = value;
  return {fmt::format("{} {}", what, value)};
}

// clang-format off
constexpr OledCommand kOledCommands[] = {
    {0x00, 0x1F, 0, set_column_nibble},
    {0x20, 0x20, 1, set_addressing},
    {0x21, 0x22, 2, set_window},
    {0x23, 0x23, 1, later_command},
    {0x26, 0x27, 6, set_up_scroll},
    {0x29, 0x2A, 5, set_up_scroll},
    {0x2E, 0x2E, 0, stop_scroll},
    {0x2F, 0x2F, 0, start_scroll},
    {0x40, 0x7F, 0, [](auto& r, auto b) { return set_number(r.start_line, b[0] & kLastRow, "start line"); }},
    {0x81, 0x81, 1, [](auto& r, auto b) { return set_number(r.contrast, b[1], "contrast"); }},
    {0x8D, 0x8D, 1, [](auto& r, auto b) { return set_flag(r.charge_pump, (b[1] & 4U) != 0, "charge pump on", "charge pump off"); }},
    {0xA0, 0xA1, 0, [](auto& r, auto b) { return set_flag(r.segments_remapped, b[0] == 0xA1, "column 127 on SEG0", "column 0 on SEG0"); }},
    {0xA3, 0xA3, 2, set_scroll_area},
    {0xA4, 0xA5, 0, [](auto& r, auto b) { return set_flag(r.all_lit, b[0] == 0xA5, "light every pixel", "show the RAM"); }},
    {0xA6, 0xA7, 0, [](auto& r, auto b) { return set_flag(r.inverse, b[0] == 0xA7, "inverse", "not inverse"); }},
    {0xA8, 0xA8, 1, set_multiplex},
    {0xAD, 0xAD, 1, later_command},
    {0xAE, 0xAF, 0, [](auto& r, auto b) { return set_flag(r.on, b[0] == 0xAF, "display on", "display off"); }},
    {0xB0, 0xB7, 0, [](auto& r, auto b) { return move_page_mode_pointer(r, r.page.at, b[0] & kLastPage, "page"); }},
    {0xC0, 0xC0, 0, [](auto& r, auto) { r.scan_reversed = false; return OledEffect{"scan from COM0"}; }},
    {0xC8, 0xC8, 0, [](auto& r, auto) { r.scan_reversed = true; return OledEffect{"scan towards COM0"}; }},
    {0xD3, 0xD3, 1, [](auto& r, auto b) { return set_number(r.offset, b[1] & kLastRow, "display offset"); }},
    {0xD5, 0xD5, 1, [](auto& r, auto b) { return set_number(r.divider, (b[1] & 0x0F) + 1, "clock divided by"); }},
    {0xD6, 0xD6, 1, later_command},
    {0xD9, 0xD9, 1, set_precharge},
    {0xDA, 0xDA, 1, set_com_pins},
    {0xDB, 0xDB, 1, [](auto&, auto b) { return OledEffect{fmt::format("VCOMH level {}", b[1] >> 4U & 7U)}; }},
    {0xE3, 0xE3, 0, [](auto&, auto) { return OledEffect{"no operation"}; }}};
// clang-format on

const OledCommand* find_oled_command(std::uint8_t code) {
  const OledCommand* found = std::ranges::find_if(
      kOledCommands, [&](const OledCommand& command) { return code >= command.first && code <= command.last; });
  return found == std::end(kOledCommands) ? nullptr : found;
}

}  // namespace

int oled_parameters(std::uint8_t code) {
  const OledCommand* command = find_oled_command(code);
  return command == nullptr ? 0 : command->parameters;
}

OledEffect execute_oled_command(Ssd1306::Registers& registers, std::span<const std::uint8_t> bytes) {
  if (const OledCommand* command = find_oled_command(bytes[0])) return command->run(registers, bytes);
  const char* whose = bytes[0] == 0xD8                       ? "it is the SSD1305's; "
                      : bytes[0] >= 0x30 && bytes[0] <= 0x33 ? "it is the SH1106's; "
                                                             : "";
  return {.meaning = "no command",
          .fault = Words{fmt::format("0x{:02X} is no command of the chip", bytes[0]),
                         fmt::format("{}the sheet forbids it, as the result is unknown; the model ignores it", whose)},
          .known = false};
}

}  // namespace psim
