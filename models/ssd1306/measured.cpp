#include "ssd1306/measured.hpp"

#include <fmt/format.h>

#include "core/table.hpp"
#include "core/text.hpp"
#include "ssd1306/commands.hpp"

namespace psim {
namespace {

using GlassLines = std::vector<std::string>;

GlassLines glass_lines(const Image& picture) {
  GlassLines lines(picture.height);
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) lines[y] += picture.at(x, y) != 0 ? '#' : '.';
  }
  return lines;
}

}  // namespace

void measure_oled(const OledCauses& state, Outcome& outcome) {
  using namespace oled_codes;
  constexpr const char* kModes[] = {"horizontal", "vertical", "page"};
  constexpr int kCommandsForEachUnknown = 8;
  const Ssd1306::Registers& r = state.chip.registers;
  const OledHistory& history = state.history;
  outcome.add("glass", glass_lines(outcome.picture));
  outcome.add("enabled", r.on);
  outcome.add("charge_pump", r.charge_pump);
  outcome.add("contrast", std::int64_t{r.contrast});
  outcome.add("addressing", std::string(kModes[static_cast<int>(r.addressing)]));
  outcome.add("multiplex", std::int64_t{r.multiplex});
  outcome.add("com_pins", std::string(r.com_alternative ? "alternative" : "sequential"));
  outcome.add("frame_hz", hertz(state.chip.frame(state.glass.fosc)));

  GlassLines hints;
  if ((history.sent[kOn] || history.sent[kOff] || history.sent[kChargePump]) &&
      history.unknown_commands * kCommandsForEachUnknown <= history.commands)
    hints.emplace_back("recognised");
  if (history.sent[kSegmentsNormal] && history.sent[kScanNormal] && !r.segments_remapped && !r.scan_reversed)
    hints.emplace_back("turned");
  if (std::ranges::any_of(state.chip.ram.back(),
                          [](Ssd1306::Cell cell) { return cell.content != Ssd1306::Content::unwritten; }))
    hints.emplace_back("last-page-written");
  outcome.add("hints", hints);
}

bool is_oled_hint(std::string_view key) { return key == "hints"; }

std::string oled_summary(const Image& picture) {
  constexpr char32_t kNoDots = 0x2800;
  constexpr int kCellWidth = 2;
  constexpr int kCellHeight = 4;
  constexpr char32_t kDots[kCellHeight][kCellWidth] = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
  std::vector<std::string> rows;
  for (int top = 0; top < picture.height; top += kCellHeight) {
    std::u32string cells((picture.width + 1) / kCellWidth, kNoDots);
    for (int y = top; y < std::min(top + kCellHeight, picture.height); ++y) {
      for (int x = 0; x < picture.width; ++x) {
        if (picture.at(x, y) != 0) cells[x / kCellWidth] |= kDots[y - top][x % kCellWidth];
      }
    }
    rows.push_back(encode_utf8(cells));
  }
  return boxed(rows);
}

std::optional<std::string> tell_oled_change(const Outcome& was, const Outcome& is) {
  const auto* before = was.find<GlassLines>("glass");
  const auto* now = is.find<GlassLines>("glass");
  if (before == nullptr || now == nullptr || before->size() != now->size()) return std::nullopt;
  std::int64_t changed = 0;
  std::string first;
  for (std::size_t y = 0; y < now->size(); ++y) {
    const std::string& line = (*now)[y];
    if ((*before)[y].size() != line.size()) return std::nullopt;
    for (std::size_t x = 0; x < line.size(); ++x) {
      if ((*before)[y][x] != line[x] && changed++ == 0)
        first = fmt::format("pixel {} of line {} is now {}", x, y, line[x] == '#' ? "lit" : "dark");
    }
  }
  return fmt::format("{}; {} on the glass", first, counted(changed, "changed pixel"));
}

}  // namespace psim
