#include "dcs/guess.hpp"

#include <fmt/format.h>

#include "core/patterns.hpp"
#include "core/text.hpp"
#include "dcs/commands.hpp"
#include "spi/guess.hpp"

namespace psim::dcs {
namespace {

const std::string kPanelWords = "lcd|tft|disp|screen|panel|st ?77|ili|8080";
const std::string kWrNames = "n?wr[nxb]?( [nb])?|n?wen?( [nb])?|write( n| edge| strobe| en| enable)?";
const std::string kRdNames = "n?rd[nxb]?( [nb])?|read( n| edge| strobe| en| enable)?";
const std::string kDcLineNames = "n?dc[nx]?( n)?|d n?c|dnc|rs|cd|c d|a 0|(data|dat) ?(cmd|command)|(cmd|command) ?data";
const std::string kDbNames = "db|data|dat|d|dq|bus|dout|(data|parallel) (bus|port)";
const std::string kCsLineNames = "n?cs[nxb]?( [nb])?|chip select( n)?";
const std::string kResetNames = "n?(rst|res|reset)[nxb]?( [nb])?";
const std::string kEnableNames = "(lcd)?(e|en)( \\d)?|ena|enable|strobe";

/// The words of a port's name before those that `pattern` matches.
std::string stem_of(const OfferedPort& port, const std::string& pattern) {
  return std::regex_replace(join(name_words(port.name), " "), cached_regex("(^| )(" + pattern + ")$"), "");
}

/// Looks among the ports that belong with one write strobe. A board has many a bus with such pins.
class BusFinder {
 public:
  BusFinder(PortFinder& finder, const OfferedPort& wr) : finder_(finder), stem_(stem_of(wr, kWrNames)) {}

  const OfferedPort* find(const std::string& pattern, int narrowest = 1, int widest = 1) const {
    const std::vector<const OfferedPort*> ports = finder_.all(pattern, "", narrowest, widest);
    for (const bool strictly : {true, false}) {
      for (const OfferedPort* port : ports) {
        const std::string stem = stem_of(*port, pattern);
        if (stem == stem_ || (!strictly && is_a_panels(stem) && is_a_panels(stem_))) return port;
      }
    }
    return nullptr;
  }

  bool take(const std::string& pin, const std::string& pattern) const {
    const OfferedPort* port = find(pattern);
    if (port != nullptr) finder_.set(pin, port->name, port);
    return port != nullptr;
  }

  bool take_db() const {
    const std::string own = stem_.empty() ? "^(" + kDbNames + ")" : stem_ + " (?:" + kDbNames + ")";
    for (const int width : {16, 8, 18, 9}) {
      if (finder_.take_shared("db", own, "", width, width)) return true;
      const OfferedPort* port = find(kDbNames, width, width);
      if (port != nullptr && finder_.take_shared("db", join(name_words(port->name), " "), "", width, width))
        return true;
    }
    return finder_.all("(" + own + ") \\d", "", 1, 1).size() == 8 && finder_.take_numbered("db", own, "");
  }

 private:
  static bool is_a_panels(const std::string& stem) { return stem.empty() || says(stem, kPanelWords); }

  PortFinder& finder_;
  std::string stem_;
};

bool take_parallel_pins(PortFinder& finder) {
  for (const OfferedPort* wr : finder.all(kWrNames, kPanelWords, 1, 1)) {
    const BusFinder bus(finder, *wr);
    // A character module's R/W may be called wr too; but it has an E, and neither RD nor CS.
    finder.set("wr", wr->name, wr);
    const bool has_e = bus.find(kEnableNames) != nullptr;
    const bool has_rd = bus.take("rd", kRdNames);
    if (bus.take_db() && bus.take("dc", kDcLineNames) && (bus.take("cs", kCsLineNames) || has_rd || !has_e)) {
      bus.take("rst", kResetNames);
      return true;
    }
    finder.guess = {};
  }
  return false;
}

/// Whether the port that was taken for D/C is rather the RS of a character module, beside some other SPI bus.
bool is_character_module(const PortFinder& finder, const PortFinder& untouched) {
  const auto is_rs = [](const auto& pin) { return pin.first == "dc" && !says(pin.second, "dc|d_?c"); };
  const std::string data = "db|(lcd)?data|dat|d|dq|bus|nibble";
  return std::ranges::any_of(finder.guess.pins, is_rs) && !untouched.all(kEnableNames, "", 1, 1).empty() &&
         (!untouched.all(data, "", 4, 8).empty() || untouched.all("(" + data + ") \\d", "", 1, 1).size() >= 4);
}

using Numbers = std::vector<std::int64_t>;

bool has_any(const Numbers& codes, const Numbers& sought) {
  return std::find_first_of(codes.begin(), codes.end(), sought.begin(), sought.end()) != codes.end();
}

/// The chip that the commands are for, and how that shows.
std::optional<std::pair<Chip, std::string>> chip_of(const Outcome& outcome) {
  const Numbers& codes = *outcome.find<Numbers>("commands");
  const auto own_to = [&](Chip chip, Chip other) {
    return std::ranges::count_if(codes, [&](std::int64_t code) {
      const auto byte = static_cast<std::uint8_t>(code);
      return command_of(chip, byte).kind != CommandKind::unknown &&
             command_of(other, byte).kind == CommandKind::unknown;
    });
  };
  const auto lead = own_to(Chip::st7789, Chip::ili9341) - own_to(Chip::ili9341, Chip::st7789);
  if (lead == 0) return std::nullopt;
  return std::pair(lead > 0 ? Chip::st7789 : Chip::ili9341, "commands that only this chip has");
}

/// The ST7789's glass whose size, either way round, is that of a window or of all that was drawn; empty if none is.
std::string glass_of(const Outcome& outcome) {
  constexpr Point kGlasses[] = {{135, 240}, {170, 320}, {172, 320}, {240, 240}, {240, 280}, {240, 320}};
  Numbers sizes = *outcome.find<Numbers>("window_sizes");
  if (const Numbers& drawn = *outcome.find<Numbers>("drawn"); !drawn.empty() && !*outcome.find<bool>("still_drawing"))
    sizes.insert(sizes.end(), {drawn[2], drawn[3]});
  for (const Point glass : kGlasses) {
    for (std::size_t i = 0; i < sizes.size(); i += 2) {
      if (std::min(sizes[i], sizes[i + 1]) == glass.x && std::max(sizes[i], sizes[i + 1]) == glass.y)
        return fmt::format("{}x{}", glass.x, glass.y);
    }
  }
  return "";
}

/// An SSD1306 gets its parameters as commands too, and no RAMWR.
bool suspect_ssd1306(DisplayGuess& guess, const Outcome& outcome) {
  const Numbers kDisplayOnAndChargePump{0xAF, 0x8D};
  const Numbers& codes = *outcome.find<Numbers>("commands");
  const bool is_woken = has_any(codes, {slpout}) && has_any(codes, {dispon});
  if (!guess.has("sck") || is_woken || !has_any(codes, kDisplayOnAndChargePump)) return false;
  guess.suspect = {"ssd1306-128x64", {}, "an OLED's commands"};
  return true;
}

}  // namespace

DisplayGuess guess_ports(PortFinder& finder) {
  const PortFinder untouched = finder;
  if (!take_parallel_pins(finder) && (!take_spi_pins(finder, true) || is_character_module(finder, untouched)))
    return {};
  finder.guess.part = says(join(finder.guess.ports), "ili|9341") ? "ili9341" : "st7789-240x320";
  return finder.guess;
}

void choose_part(DisplayGuess& guess, const Outcome& outcome) {
  const bool is_suspect = suspect_ssd1306(guess, outcome);
  const Numbers& codes = *outcome.find<Numbers>("commands");
  if (is_suspect || !has_any(codes, {slpout, dispon, ramwr})) {
    guess.part_comment = kUnsure + "the traffic of a trial run suits no controller that panelsim has";
    return;
  }
  const std::string glass = glass_of(outcome);
  std::optional<std::pair<Chip, std::string>> chip = chip_of(outcome);
  if (!chip && guess.part == "ili9341") chip = {Chip::ili9341, "the ports' names"};
  if (!chip && has_any(codes, {invon})) chip = {Chip::st7789, "INVON, which its modules need"};
  if (!chip && (glass.empty() || glass == "240x320") && (*outcome.find<std::int64_t>("madctl") & kBgr) != 0)
    chip = {Chip::ili9341, "BGR in MADCTL, which its modules need"};
  const bool is_ili9341 = chip && chip->first == Chip::ili9341;
  guess.part = is_ili9341 ? "ili9341" : "st7789-" + (glass.empty() ? "240x320" : glass);
  guess.part_comment = kUnsure + (chip ? "from " + chip->second : "the commands would suit an ili9341 too");
  if (!is_ili9341) guess.part_comment += glass.empty() ? "; no window tells the glass" : "; the glass from its windows";
}

}  // namespace psim::dcs
