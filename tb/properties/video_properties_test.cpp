// Noise and runts on a video link never pass, and legal animation never warns. The seed is fixed unless RC_PARAMS gives
// another.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <random>

#include "support/drivers.hpp"

namespace psim::test {
namespace {

[[maybe_unused]] const int kVideoSeeded = ::setenv("RC_PARAMS", "seed=1 max_success=60", 0);

int any_of(int least, int most) { return *rc::gen::resize(100, rc::gen::inRange(least, most + 1)); }

/// Each of the syncs and DE that `which` has a bit for changes at random, each at its own rate.
std::function<void(Pixel&)> control_noise(int which) {
  const std::array<int, 3> rarity{1 << any_of(1, 6), 1 << any_of(1, 9), 1 << any_of(1, 6)};
  return [=, random = std::mt19937(any_of(0, 1 << 30)), levels = std::array<bool, 3>{}](Pixel& pixel) mutable {
    bool* const pins[] = {&pixel.hsync, &pixel.vsync, &pixel.de};
    for (int i = 0; i < 3; ++i) {
      if (random() % rarity[i] == 0) levels[i] = !levels[i];
      if ((which >> i & 1) != 0) *pins[i] = levels[i];
    }
    pixel.colour = random() & 0xFFFFFFU;
  };
}

ParallelDriver any_wiring(const std::string& options) {
  ParallelDriver driver{"video", options};
  if (any_of(0, 1) == 0) driver.widths.erase("clk");
  if (any_of(0, 1) == 0) driver.widths.erase("de");
  return driver;
}

RC_GTEST_PROP(VideoNoise, NeverPassesOnPins, ()) {
  const std::string options[] = {"pixel_clock = '10MHz'", "pixel_clock = '10MHz'\nsteady = false", VideoSignal::kMode};
  VideoSignal signal;
  signal.frames = 3;
  signal.miswire = control_noise(1 + 2 * any_of(0, 3));
  RC_ASSERT(!any_wiring(options[any_of(0, 2)]).run(signal).passed());
}

RC_GTEST_PROP(VideoNoise, NeverPassesOnLanes, ()) {
  LvdsDriver driver{"lvds", ""};
  VideoSignal signal;
  signal.frames = any_of(1, 2);
  if (any_of(0, 1) == 0) {
    signal.miswire = control_noise(1 + 2 * any_of(0, 3));
  } else {
    driver.tamper = [random = std::mt19937(any_of(0, 1 << 30))](std::vector<std::string>& lanes) mutable {
      for (std::string& lane : lanes) std::generate(lane.begin(), lane.end(), [&] { return "01"[random() % 2]; });
    };
  }
  RC_ASSERT(!driver.run(signal).passed());
}

RC_GTEST_PROP(VideoNoise, ARuntOfAnyWidthAndPhaseIsCaught, ()) {
  ParallelDriver driver = any_wiring(any_of(0, 1) == 0 ? "" : VideoSignal::kMode);
  std::vector<std::string> pins{"hsync", "vsync"};
  for (const char* pin : {"de", "clk"}) {
    if (driver.widths.contains(pin)) pins.emplace_back(pin);
  }
  driver.runt_pin = pins[any_of(0, static_cast<int>(pins.size()) - 1)];
  // Anywhere in a line of the second frame, but clear of the pin's own edges, which a runt would only move.
  const int clocks[] = {2, 9, 11, 20, 30, 47};
  const int cycle = 5 + 50 * any_of(21, 40) + clocks[any_of(0, 5)];
  const bool on_clock = driver.runt_pin == "clk";
  const int width = any_of(1, any_of(0, 1) == 0 ? 100 : on_clock ? 49'000 : 99'000);
  const int phase = on_clock ? 50'000 * any_of(0, 1) + any_of(1, 49'999 - width) : any_of(0, 99'999);
  driver.runt_at = cycle + phase / 1e5;
  driver.runt_width = Ps(width);
  RC_ASSERT(driver.run({}).rule("video.glitch").status == "fail");
}

RC_GTEST_PROP(VideoAnimation, NeverWarns, ()) {
  const int step = any_of(1, 3);
  const std::uint32_t grey = 0x010101U * any_of(0, 254);
  const std::function<std::uint32_t(int, int, int)> films[] = {
      [=](int f, int x, int y) { return test_colour(x + step * f, y - f); },
      [=](int f, int x, int y) { return x / 3 == f && y / 2 == step ? 0xFFFFFFU : 0; },
      [=](int f, int x, int y) { return x < 3 && y == 11 && f / step % 2 == 0 ? 0xFFFFFFU : test_colour(x, y); },
      [=](int f, int x, int y) { return grey + 0x010101U * ((f + (step == 1 ? 0 : x + y)) % 2); },
      [=](int f, int, int) { return 0x010101U * (f % 2); },
      [=](int f, int, int) { return 0x555555U * std::max(4 - f, 0); },
      [=](int f, int, int) { return 0x111111U * (f - 1); }};
  const VideoSignal signal = animated(any_of(2, 7), films[any_of(0, 6)]);
  if (any_of(0, 4) == 0) {
    RC_ASSERT(LvdsDriver().run(signal).broken_rules().empty());
    return;
  }
  ParallelDriver driver = any_wiring(VideoSignal::kMode);
  driver.high = any_of(10, 90) / 100.0;
  driver.launch = any_of(0, 1) * any_of(0, 99) / 100.0;
  RC_ASSERT(driver.run(signal).broken_rules().empty());
}

}  // namespace
}  // namespace psim::test
