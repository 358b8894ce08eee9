#pragma once

#include <fmt/format.h>

#include "bench/display_spec.hpp"
#include "catalogue.hpp"
#include "core/pinout.hpp"
#include "support/drivers.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {

using panelsim::HasNoFindings;
using ::testing::ElementsAre;
using ::testing::IsEmpty;

constexpr Colour kRed = 0xFF0000;
constexpr Colour kBlue = 0x0000FF;

/// A display's own model, whose pins are set by name and gathered into blocks.
class Model {
 public:
  Model(const std::string& options, const Wiring& wiring, Observer& observer) {
    Setup setup = read_setup(parse_toml(options, "options", "."));
    setup.wiring = wiring;
    setup.part.power_on = setup.part.power_on.value_or(Time{});
    pins_ = wired_pins(setup.part, wiring);
    display = make_display(std::move(setup), observer);
  }

  /// Sets pins now, and lets `wait` pass.
  void step(const std::map<std::string_view, Word>& levels, Time wait) {
    for (const WiredPin& wired : pins_) {
      if (const auto level = levels.find(wired.pin.name); level != levels.end())
        word_ = (word_ & ~wired.mask()) | (level->second << wired.pin.shift & wired.mask());
    }
    values_.push_back(word_);
    times_.push_back(now.ps);
    now += wait;
  }

  /// Feeds the steps so far, at most `block` at once.
  void feed(std::size_t block = 1000) {
    const Samples all{values_.data(), times_.data(), values_.size(), Time{}};
    for (std::size_t at = 0; at < all.size; at += block) display->feed(all.slice(at, std::min(at + block, all.size)));
    values_.clear();
    times_.clear();
  }

  /// One clock of 10 MHz on the pins of kVideoWiring.
  void clock(const Pixel& pixel) {
    step({{"clk", 0},
          {"hsync", pixel.hsync},
          {"vsync", pixel.vsync},
          {"de", pixel.de},
          {"r", pixel.colour >> 16U},
          {"g", pixel.colour >> 8U},
          {"b", pixel.colour}},
         50_ns);
    step({{"clk", 1}}, 50_ns);
  }

  /// One write on the pins of kLcdWiring.
  void write(bool rs, Word byte) {
    step({{"rs", rs}, {"db", byte}}, 1_us);
    step({{"e", 1}}, 1_us);
    step({{"e", 0}}, 100_us);
    feed();
  }

  static inline const Wiring kVideoWiring{{"clk", 1}, {"hsync", 1}, {"vsync", 1}, {"de", 1},
                                          {"r", 8},   {"g", 8},     {"b", 8}};
  static inline const Wiring kLcdWiring{{"e", 1}, {"rs", 1}, {"db", 8}};
  static inline const std::string kVideo = "part = 'video'\n" + VideoSignal::kMode;
  static inline const std::string kLcd = "part = 'hd44780-16x2'\npower_on = '-1s'\n";

  std::unique_ptr<Display> display;
  Time now;

 private:
  std::vector<WiredPin> pins_;
  Word word_ = 0;
  std::vector<Word> values_;
  std::vector<std::int64_t> times_;
};

/// Frames that are red and blue in turn.
inline VideoSignal red_then_blue(int frames) {
  return animated(frames, [](int frame, int, int) { return frame % 2 == 1 ? kRed : kBlue; });
}

}  // namespace psim::test
