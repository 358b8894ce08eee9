// Random traffic that is legal must pass. The seed is fixed unless RC_PARAMS gives another.
#include <fmt/format.h>
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "lvds/pins.hpp"
#include "support/drivers.hpp"
#include "video/pins.hpp"
#include "video/settings.hpp"

namespace psim::test {
namespace {

[[maybe_unused]] const int kSeeded = ::setenv("RC_PARAMS", "seed=1 max_success=60", 0);

int between(int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most + 1)); }

/// As often as not exactly the limit.
Ps from_limit(Ps limit, Ps spread) { return limit + Ps(between(0, 1) * between(0, static_cast<int>(spread.count()))); }

/// Legal for the ACM4004E, with room in the cycle for any one interval to be cut.
LcdDriver::Timing legal_lcd_timing() {
  return {from_limit(40ns, 200ns), from_limit(230ns, 500ns), from_limit(80ns, 100ns),
          from_limit(10ns, 100ns), from_limit(10ns, 100ns),  from_limit(231ns, 900ns)};
}

/// Writes random text with random legal timing, to which `bend` is applied for the last character.
Result random_lcd_traffic(std::string& text, const std::function<void(LcdDriver::Timing&)>& bend, Ps delay = {}) {
  LcdDriver lcd("acm4004e", 4 * between(1, 2));
  lcd.display.wait(delay);
  for (const char* e : {"e2", "e1"}) {
    lcd.e = e;
    lcd.init();
  }
  // The driver leaves RS high after a command, where the first character would have no set-up time to measure.
  lcd.display.set("rs", 0);
  lcd.display.wait(1us);
  for (int left = between(1, 40); left > 0; --left) {
    const bool polls = between(0, 1) == 0;
    lcd.timing = legal_lcd_timing();
    while (polls && lcd.receive(false) >= 0x80) lcd.display.wait(7us);
    lcd.timing = legal_lcd_timing();
    if (left == 1) bend(lcd.timing);
    if (!polls && !text.empty()) lcd.next_fall_after(from_limit(54us, 20us));
    lcd.send(true, text.append(1, static_cast<char>(between('a', 'z'))).back());
  }
  text.resize(40, ' ');
  return lcd.finish();
}

RC_GTEST_PROP(Lcd, AnyTrafficInsideTheLimitsPassesAndShowsItsText, ()) {
  std::string text;
  const Result result = random_lcd_traffic(
      text, [](LcdDriver::Timing&) {}, Ps(between(0, 1'000'000'000)));
  RC_ASSERT(result.broken_rules().empty());
  RC_ASSERT(result.text()[0] == text);
}

RC_GTEST_PROP(Lcd, OneIntervalPastItsLimitFiresThatRuleAlone, ()) {
  using Timing = LcdDriver::Timing;
  const std::vector<std::tuple<std::string, Ps Timing::*, Ps>> rules{{"e-width", &Timing::width, 230ns},
                                                                     {"data-setup", &Timing::data_setup, 80ns},
                                                                     {"data-hold", &Timing::data_hold, 10ns},
                                                                     {"address-hold", &Timing::address_hold, 10ns},
                                                                     {"address-setup", &Timing::address_setup, 40ns}};
  const auto& [rule, member, limit] = rules[between(0, 4)];
  const Ps value = limit - Ps(between(1, 1000));
  std::string text;
  const Result result = random_lcd_traffic(text, [&, member = member](Timing& timing) { timing.*member = value; });
  RC_ASSERT(result.broken_rules() == std::vector{"hd44780." + rule});
  RC_ASSERT(result.rule("hd44780." + rule).worst.value() == static_cast<double>(value.count()));
}

I2cDriver::Timing legal_i2c_timing() {
  I2cDriver::Timing timing{from_limit(4700ns, 3us), from_limit(4us, 3us), from_limit(250ns, 4us), from_limit(4us, 3us),
                           from_limit(4700ns, 3us), from_limit(4us, 3us), from_limit(4700ns, 3us)};
  (between(0, 1) == 0 ? timing.low : timing.high) += std::max(Ps(0), 10'002ns - timing.low - timing.high);
  return timing;
}

Result random_segment_traffic(I2cDriver::Timing timing, std::vector<std::int64_t>& ram) {
  I2cDriver bus("pcf8576c", "power_on = '-1ms'");
  bus.timing = timing;
  bus.start();
  bus.send(0x70);
  for (int transfer = 0; transfer < 2; ++transfer) {
    const int pointer = between(0, 30);
    std::vector<int> bytes{0x70, between(0, 1) == 0 ? 0xC8 : 0xD8, 0xE0, pointer};
    for (int n = between(1, 4), at = pointer; n > 0; --n, at += 2) {
      const int byte = bytes.emplace_back(between(0, 255));
      ram[at] = ram[at + 1] = 0;
      for (int i = 0; i < 8; ++i) ram[at + i / 4] |= (byte >> (7 - i) & 1) << i % 4;
    }
    bus.transfer(bytes);
  }
  return bus.finish();
}

RC_GTEST_PROP(Segments, AnyTrafficInsideTheLimitsPassesAndFillsTheRam, ()) {
  std::vector<std::int64_t> ram(40);
  const Result result = random_segment_traffic(legal_i2c_timing(), ram);
  RC_ASSERT(result.broken_rules().empty());
  RC_ASSERT(result.numbers("ram") == ram);
}

RC_GTEST_PROP(Segments, OneIntervalPastItsLimitFiresThatRuleAlone, ()) {
  using Timing = I2cDriver::Timing;
  const std::vector<std::tuple<std::string, Ps Timing::*, Ps>> rules{{"low", &Timing::low, 4700ns},
                                                                     {"high", &Timing::high, 4us},
                                                                     {"data-setup", &Timing::data_setup, 250ns},
                                                                     {"start-hold", &Timing::start_hold, 4us},
                                                                     {"start-setup", &Timing::start_setup, 4700ns},
                                                                     {"stop-setup", &Timing::stop_setup, 4us},
                                                                     {"bus-free", &Timing::bus_free, 4700ns}};
  const auto& [rule, member, limit] = rules[between(0, 6)];
  Timing timing = legal_i2c_timing();
  timing.low += 1500ns;
  timing.high += 1500ns;
  timing.*member = limit - Ps(between(1, 100'000));
  std::vector<std::int64_t> ram(40);
  RC_ASSERT(random_segment_traffic(timing, ram).broken_rules() == std::vector{"i2c." + rule});
}

VideoSignal random_video() {
  return {{between(16, 70), between(0, 9), between(1, 9), between(0, 9), between(0, 1) == 0},
          {between(8, 14), between(0, 3), between(1, 3), between(0, 3), between(0, 1) == 0}};
}

std::string mode_of(const VideoSignal& signal) {
  const auto axis = [](const Raster& r, char name) {
    return fmt::format("{0} = [{1}, {2}, {3}, {4}], {0}_polarity = '{5}'", name, r.active, r.front, r.sync, r.back,
                       r.positive ? "positive" : "negative");
  };
  return fmt::format("mode = {{ clock = '10MHz', {}, {} }}\n", axis(signal.h, 'h'), axis(signal.v, 'v')) +
         expect_test_picture(signal.h.active, signal.v.active);
}

RC_GTEST_PROP(Video, AnyModePassesOnPinsAndOnLanesAndShowsItsPicture, ()) {
  const VideoSignal signal = random_video();
  ParallelDriver pins{"video", mode_of(signal)};
  pins.period = between(99'503, 100'502);
  pins.high = between(10, 90) / 100.0;
  pins.launch = between(0, 99) / 100.0;
  RC_ASSERT(pins.run(signal).findings() == "");
  const LvdsDriver lanes{
      "lvds", mode_of(signal) + fmt::format("delays.lane{} = '{}ps'", between(0, 3), between(0, 1) * between(0, 3500)),
      "vesa-24", 4, between(0, 1) == 0};
  RC_ASSERT(lanes.run(signal).findings() == "");
}

/// All that a display makes of the samples when they come in blocks of random sizes, `shift` later.
std::string outcome_in_blocks(const Setup& setup, const std::vector<Word>& words, int largest_block, Time shift) {
  std::vector<std::int64_t> offsets;
  while (offsets.size() < words.size())
    offsets.push_back(std::ssize(offsets) * (setup.part.name == "lvds" ? 7143 : 50'000));
  Observer nobody;
  const std::unique_ptr<Display> display = make_display(setup, nobody);
  const Samples all{words.data(), offsets.data(), words.size(), shift, 0};
  for (std::size_t at = 0, size = 0; at < all.size; at += size) {
    size = std::min<std::size_t>(largest_block == 1 ? 1 : between(1, largest_block), all.size - at);
    display->feed(all.slice(at, at + size));
  }
  const Outcome outcome = display->finish(all.time(all.size - 1));
  std::string text = fmt::format("{}", fmt::join(outcome.picture.pixels, " "));
  for (const RuleResult& rule : outcome.rules)
    text += fmt::format("\n{} {} {} {}", status_name(rule.status), rule.count, rule.worst.value_or(0),
                        (rule.first.value_or(shift) - shift).ps);
  return text;
}

// One sample at a time takes the plain path through the models, and large blocks the fast one.
RC_GTEST_PROP(Video, CuttingTheInputDifferentlyOrShiftingItChangesNothing, ()) {
  const bool lvds = between(0, 1) == 0;
  Setup setup{load_part(lvds ? "lvds" : "video"),
              lvds ? Wiring{{"clk", 1}, {"lane0", 1}, {"lane1", 1}, {"lane2", 1}, {"lane3", 1}}
                   : Wiring{{"clk", 1}, {"hsync", 1}, {"vsync", 1}, {"de", 1}, {"r", 10}, {"g", 10}, {"b", 4}}};
  const bool two_links = lvds && between(0, 1) == 0;
  if (two_links) {
    setup.part.edit<VideoSettings>().ports = 2;
    for (const auto& [pin, width] : Wiring(setup.wiring)) setup.wiring["even_" + pin] = width;
  }
  VideoSignal signal = random_video();
  if (between(0, 2) == 0) signal = without_syncs(signal, between(0, 1) == 0);
  signal.bend_line = [bad = between(0, 20)](int, int line, Raster& h) { h.back += line == bad ? 1 : 0; };
  std::vector<Word> words;
  signal.play([&](const Pixel& pixel) {
    const Word syncs = (pixel.hsync ? 1 : 0) | (pixel.vsync ? 2 : 0) | (pixel.de ? 4 : 0);
    const Word lanes = (pixel.colour & 0x3FFFFU) | syncs << 18U | Word{0b1100011} << 28U;
    for (int half = 0; half < (lvds ? 14 : 2); ++half) {
      words.push_back(lvds ? lanes >> (6 - half / 2) & 0x10204081U
                           : pixel.colour | syncs << video_pins::kHsync | (half == 0 ? bit(video_pins::kClock) : 0));
      if (two_links) words.back() |= words.back() << static_cast<unsigned>(lvds_pins::kEvenLink);
    }
  });
  // A glitch somewhere, on the clock as often as not.
  words[between(0, static_cast<int>(words.size()) - 1)] ^=
      between(0, 1) == 0 ? 1 : bit(lvds ? lvds_pins::kClock : video_pins::kClock);
  RC_ASSERT(outcome_in_blocks(setup, words, 3000, Time{between(0, 2'000'000'000)}) ==
            outcome_in_blocks(setup, words, 1, Time{}));
}

}  // namespace
}  // namespace psim::test
