#include "over_time/rig.hpp"

namespace psim::test {
namespace {

TEST(Glance, VideoIsScannedOverTheLastFrameAndIsDarkWithoutPower) {
  Observer nobody;
  Wiring wiring = Model::kVideoWiring;
  wiring["vdd"] = 1;
  Model model(Model::kVideo, wiring, nobody);
  model.step({{"vdd", 1}}, 50_ns);
  EXPECT_TRUE(model.display->glance(model.now).empty());
  std::vector<Image> halfway;
  int pixels = 0;
  red_then_blue(2).play([&](const Pixel& pixel) {
    model.clock(pixel);
    if (!pixel.de || ++pixels % (32 * 12) != 32 * 6 + 16) return;
    model.feed();
    halfway.push_back(model.display->glance(model.now));
  });
  for (const auto& [frame, top, bottom] : {std::tuple(0, kRed, Colour{0}), {1, kBlue, kRed}}) {
    Image wanted(32, 12, bottom);
    wanted.fill(0, 0, 32, 6, top);
    EXPECT_TRUE(halfway.at(frame) == wanted) << frame;
  }
  model.step({{"vdd", 0}}, 1_us);
  model.feed();
  EXPECT_TRUE(model.display->glance(model.now) == Image(32, 12));
}

// The HD44780U blinks every 409.6 ms at 250 kHz.
TEST(Glance, ACursorIsInThePhaseOfItsBlink) {
  Observer nobody;
  Model model("part = 'hd44780-16x2'\nfosc = '250kHz'", Model::kLcdWiring, nobody);
  model.step({}, 50_ms);
  for (const Word code : {0x38, 0x0D}) model.write(false, code);
  const Image dark = model.display->glance(409_ms);
  EXPECT_FALSE(model.display->glance(410_ms) == dark);
  EXPECT_TRUE(model.display->glance(820_ms) == dark);
}

// The PCF8576C's fastest blink is 92160 cycles of its oscillator.
TEST(Glance, SegmentsBlink) {
  Observer nobody;
  Model model("part = 'pcf8576c'\npower_on = '-1s'\nfosc = '184320Hz'", {{"scl", 1}, {"sda", 1}}, nobody);
  model.step({{"scl", 1}, {"sda", 1}}, 10_us);
  const Image blank = model.display->glance(model.now);
  model.step({{"sda", 0}}, 10_us);
  for (const Word byte : {0x70, 0xC8, 0xF1, 0x00, 0xFF}) {
    for (int place = 8; place >= 0; --place) {
      model.step({{"scl", 0}}, 10_us);
      model.step({{"sda", byte << 1U >> place & 1U}}, 10_us);
      model.step({{"scl", 1}}, 10_us);
    }
  }
  model.step({{"scl", 0}}, 10_us);
  model.feed();
  model.display->advance(model.now);
  EXPECT_FALSE(model.display->glance(249_ms) == blank);
  EXPECT_TRUE(model.display->glance(251_ms) == blank);
}

TEST(Glance, ABusWatcherShowsNothing) {
  Observer nobody;
  EXPECT_TRUE(Model("part = 'i2c-fast'", {{"scl", 1}, {"sda", 1}}, nobody).display->glance(1_ms).empty());
}

}  // namespace
}  // namespace psim::test
