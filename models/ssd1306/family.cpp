#include <fmt/format.h>

#include "core/family.hpp"
#include "core/text.hpp"
#include "i2c/link.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"
#include "spi/guess.hpp"
#include "spi/pins.hpp"
#include "spi/rules.hpp"
#include "spi/settings.hpp"
#include "ssd1306/links.hpp"
#include "ssd1306/measured.hpp"
#include "ssd1306/rules.hpp"

namespace psim {
namespace {

constexpr const char* kUsualOled = "ssd1306-128x64";

bool has_hint(const Outcome& outcome, std::string_view hint) {
  return std::ranges::count(*outcome.find<std::vector<std::string>>("hints"), hint) > 0;
}

/// OLED modules with an SSD1306, on 4-wire SPI or on I2C.
class OledFamily : public Family {
 public:
  OledFamily()
      : Family(
            {.name = "ssd1306", .has_picture = true, .chooses_end = true, .display_name = "oled", .guess_turn = 15}) {}

  // The two links have the same bits, but for rst, which is above those of I2C.
  std::vector<Pin> pins(const Part& /*part*/) const override {
    std::vector<Pin> all = spi_pinout(false);
    for (Pin& pin : all) pin.link = pin.shift == spi_pins::kRst ? "" : kSpiLink;
    for (Pin pin : i2c_pinout()) {
      pin.link = "I2C";
      all.insert(all.end() - 1, pin);
    }
    return all;
  }

  std::vector<RuleTable> rules() const override { return {kSpiRules, kI2cRules, kSsd1306Rules}; }
  std::unique_ptr<Device> make_device(const Context& context) const override { return make_oled(context); }
  Settings settings() const override { return joined(joined(oled_settings(), i2c_target_settings()), spi_settings()); }

  std::string problem(const Part& part) const override {
    const auto& glass = part.get<OledSettings>();
    if (glass.columns == 0 || glass.rows == 0 || glass.fosc < 1)
      return fmt::format("it lacks the chip's settings; add extends = \"{}\"", kUsualOled);
    return glass.first_column + glass.columns > Ssd1306::kColumns ? "first_column and columns reach past the RAM's 128"
                                                                  : "";
  }

  Showing show(const Part& part, const Outcome& outcome) const override {
    Showing showing = Family::show(part, outcome);
    showing.summary = oled_summary(outcome.picture) +
                      (outcome.find<std::int64_t>("transfers") != nullptr
                           ? i2c_summary(outcome)
                           : fmt::format("  {}\n", counted(*outcome.find<std::int64_t>("bytes"), "byte")));
    return showing;
  }

  bool is_content(std::string_view key) const override {
    return !is_oled_hint(key) && !is_i2c_count(key) && Family::is_content(key);
  }

  std::optional<std::string> tell_change(const std::string& key, const Outcome& was, const Outcome& is) const override {
    return key == "glass" ? tell_oled_change(was, is) : std::nullopt;
  }

  std::string_view unchanged() const override { return "the picture is the same"; }

  // Other ports are left to the families of colour panels and of I2C, whose trial runs lead here.
  DisplayGuess guess(PortFinder& finder) const override {
    if (take_spi_pins(finder, false, finder.part_is_named ? "" : "oled|ssd1306")) {
      finder.guess.part = kUsualOled;
      return finder.guess;
    }
    if (!finder.part_is_named || guess_i2c(finder).part.empty()) return {};
    finder.take("rst", "(oled|lcd|disp\\w*) (rst|res|reset)n?( n)?", "");
    return finder.guess;
  }

  void refine(DisplayGuess& guess, std::vector<ClockGuess>& /*clocks*/, const Trial& trial) const override {
    const Outcome& outcome = trial.outcome;
    if (!recognises(outcome)) {
      guess.part_comment = kUnsure + "from the ports' names, but the traffic is not plainly an SSD1306's";
      // Boards call the socket "oled" whatever is plugged into it.
      if (guess.has("sck")) guess.suspect = {"st7789-240x240", {}, "the ports"};
      return;
    }
    const bool is_low =
        *outcome.find<std::int64_t>("multiplex") == Ssd1306::kRows / 2 ||
        (*outcome.find<std::string>("com_pins") == "sequential" && !has_hint(outcome, "last-page-written"));
    guess.part = is_low ? "ssd1306-128x32" : kUsualOled;
    guess.part_comment = kUnsure + "from the commands that were sent to it";
    if (!has_hint(outcome, "turned")) return;
    guess.options.emplace_back("upside_down", "true");
    guess.doubts.emplace_back("the design sends A0 and C0, so the module is taken to be mounted upside down");
  }

  // Its two strappings, and those shifted left.
  std::string part_at(std::int64_t address) const override {
    return address == 0x3C || address == 0x3D || address == 0x78 || address == 0x7A ? kUsualOled : "";
  }

  bool recognises(const Outcome& outcome) const override { return has_hint(outcome, "recognised"); }
};

}  // namespace

const Family& ssd1306_family() {
  static const OledFamily family;
  return family;
}

}  // namespace psim
