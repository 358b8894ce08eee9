#include "support/drivers.hpp"

namespace psim::test {
namespace {

using panelsim::HasNoFindings;
using ::testing::ElementsAre;
using ::testing::HasSubstr;

std::vector<double> figures(const Result& result, const std::string& axis) {
  std::vector<double> values;
  for (const char* name : {"total", "active", "front_porch", "sync", "back_porch"})
    values.push_back(result.number(axis + "_" + name));
  return values;
}

const VideoSignal kXga{{1024, 24, 136, 160}, {768, 3, 6, 29}, 1};

TEST(Video, MeasuresXgaAsVesaDefinesIt) {
  const Result result =
      ParallelDriver{"vesa-1024x768@60", expect_test_picture(1024, 768), ParallelDriver().widths, 1e6 / 65}.run(kXga);
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_THAT(figures(result, "h"), ElementsAre(1344, 1024, 24, 136, 160));
  EXPECT_THAT(figures(result, "v"), ElementsAre(806, 768, 3, 6, 29));
  EXPECT_EQ(result.number("clock_hz"), 65e6);
  EXPECT_EQ(result.number("frame_hz"), 60.004);
}

TEST(Video, ALongLineNamesItsPorchThoughTheFirstLinesAreBlank) {
  EXPECT_THAT(ParallelDriver().run({{32, 5, 6, 8}}).findings(),
              HasSubstr("0 lines after VSYNC; 1 clock too long, and the front porch took it;"));
}

TEST(Video, AWrongModeIsToldTheNearestOne) {
  const Result result =
      ParallelDriver{"vesa-1024x768@60", "", {{"clk", 1}}, 40'000}.run({{640, 16, 96, 48}, {480, 10, 2, 33}, 1});
  EXPECT_THAT(result.findings(), HasSubstr("use part = \"vesa-640x480@60\""));
  EXPECT_EQ(result.picture().width, 640);
}

TEST(Video, TheL150x3mPassesItsTypicalTimingWithEitherPolarity) {
  for (const bool positive : {false, true}) {
    const VideoSignal signal{{512, 12, 68, 80, positive}, {768, 3, 6, 29, positive}, 1, 2};
    EXPECT_THAT((ParallelDriver{"l150x3m", expect_test_picture(1024, 768), {}, 1e6 / 32.5}.run(signal)),
                HasNoFindings());
  }
}

TEST(Video, DataLaunchedOnTheSamplingEdgeIsAHoldTimeOfZero) {
  const Result result =
      ParallelDriver{"l150x3m", "sample_edge = 'rising'", {}, 1e6 / 32.5}.run({{512, 12, 68, 80}, {4, 3, 6, 29}, 1, 2});
  EXPECT_EQ(result.rule("video.hold").worst, 0);
  EXPECT_THAT(result.findings(), HasSubstr("launch it on the other edge"));
}

TEST(Video, OneShortLineIsCaughtButDoesNotBecomeTheMeasurement) {
  VideoSignal signal;
  signal.bend_line = [](int frame, int line, Raster& h) { h.front -= frame == 0 && line == 10 ? 1 : 0; };
  for (const std::string& options : {VideoSignal::kMode, std::string()}) {
    const Result result = ParallelDriver{"video", options}.run(signal);
    EXPECT_EQ(result.rule("video.h-total").count, 1);
    EXPECT_EQ(result.number("h_total"), 50);
    EXPECT_THAT(result.findings(), HasSubstr("1 clock too short, and the front porch lacks it"));
  }
}

TEST(Video, AnOddFirstFrameIsOneFaultAndNotTheNorm) {
  VideoSignal signal;
  signal.frames = 5;
  signal.bend_frame = [](int frame, Raster& v) { v.front += frame == 0 ? 1 : 0; };
  const Result result = ParallelDriver{"video", ""}.run(signal);
  EXPECT_EQ(result.rule("video.v-total").count, 1);
  EXPECT_THAT(result.findings(), HasSubstr("so the first frame is the odd one"));
}

TEST(Video, AnOddFirstLineIsOneFaultAndNotTheNorm) {
  // An odd line 0 is start-up, so judging begins with the next VSYNC edge, in line 3.
  VideoSignal signal;
  signal.bend_line = [](int frame, int line, Raster& h) { h.front -= frame == 0 && (line == 0 || line == 3) ? 1 : 0; };
  const Result result = ParallelDriver{"video", ""}.run(signal);
  EXPECT_EQ(result.rule("video.h-total").count, 1);
  EXPECT_THAT(result.findings(), HasSubstr("so the first line is the odd one"));
}

TEST(Video, WorksWithoutDeAndWithoutAClock) {
  for (const std::vector<std::string>& missing : {std::vector<std::string>{"de"}, {"clk"}, {"de", "clk"}}) {
    // 0.4 % fast is legal, and without a clock pin must not look like a short line.
    ParallelDriver driver{"video", VideoSignal::kMode + expect_test_picture(), ParallelDriver().widths, 99'600};
    for (const std::string& pin : missing) driver.widths.erase(pin);
    const Result result = driver.run({});
    EXPECT_THAT(result, HasNoFindings()) << missing[0];
    EXPECT_THAT(figures(result, "h"), ElementsAre(50, 32, 4, 6, 8));
    EXPECT_EQ(result.number("frames"), 2);
    EXPECT_EQ(result.rule("video.h-active").status, missing[0] == "de" ? "not-exercised" : "pass");
  }
}

const VideoSignal kVga{{640, 16, 96, 48}, {480, 10, 2, 33}, 1};

TEST(Video, WithoutAClockACounterThatIsOneOutIsSeenThoughTheRateIsWrongToo) {
  const Result result = ParallelDriver{"vesa-640x480@60", "", {}, 40'000}.run({{640, 17, 96, 48}, kVga.v, 1});
  EXPECT_EQ(result.number("h_total"), 801);
  EXPECT_EQ(result.number("clock_hz"), 25e6);
  EXPECT_EQ(result.rule("video.h-sync").status, "pass");
}

TEST(Video, WithoutAClockTheNearestModeComesFromLinesAndTime) {
  EXPECT_THAT((ParallelDriver{"vesa-800x600@60", "", {}, 1e6 / 25.175}.run(kVga).findings()),
              HasSubstr("use part = \"vesa-640x480@60\""));
}

TEST(Video, WithoutAClockAnOddLineIsNotRoundedAway) {
  VideoSignal signal{{64, 32, 32, 32}};
  signal.bend_line = [](int frame, int line, Raster& h) { h.front -= frame == 1 && line == 9 ? 1 : 0; };
  EXPECT_THAT((ParallelDriver{"video", "", {}}.run(signal).findings()),
              HasSubstr("a line is 100 ns shorter than the first was [video.h-total]"));
}

TEST(Video, ALegalSourceNeverFailsOnACoarseCaptureWithoutItsClock) {
  for (const double megahertz : {25.175, 25.125}) {
    for (const Ps sample : {Ps(5ns), Ps(20'833), Ps(62'500)}) {
      panelsim::Display display("vesa-640x480@60", {{"g", 1}},
                                "sample_period = '" + std::to_string(sample.count()) + "ps'");
      int clock = 0;
      VideoSignal{kVga.h, kVga.v, 2}.play([&](const Pixel& pixel) {
        display.at(sample * std::llround(std::ceil(clock++ * 1e6 / megahertz / static_cast<double>(sample.count()))));
        display.set("hsync", pixel.hsync ? 1 : 0), display.set("vsync", pixel.vsync ? 1 : 0),
            display.set("g", pixel.de ? 1 : 0);
      });
      EXPECT_THAT(display.finish(), HasNoFindings()) << megahertz << " MHz every " << sample.count();
    }
  }
}

TEST(Video, WhatTheLastUnfinishedFrameHasShownIsJudged) {
  VideoSignal signal;
  signal.bend_frame = [](int frame, Raster& v) { v = frame == 1 ? Raster{12, 2, 2, 5} : v; };
  ParallelDriver driver;
  panelsim::Display display = driver.make();
  // The second frame's front porch never ends.
  signal.bend_line = [](int frame, int, Raster& h) { h = frame == 2 ? Raster{} : h; };
  driver.drive(display, signal);
  const Result result = display.finish();
  EXPECT_EQ(result.number("frames"), 1);
  EXPECT_THAT(result.broken_rules(), ElementsAre("video.v-sync", "video.v-back-porch"));
}

TEST(Video, AClockOnItsLimitPassesThoughItsEdgesAreRounded) {
  const VideoSignal signal{{512, 60, 68, 80}, {4, 3, 6, 29}, 1, 2};
  EXPECT_EQ((ParallelDriver{"l150x3m", "", {}, 1e6 / 40}.run(signal).rule("video.clock-rate").status), "pass");
  EXPECT_EQ((ParallelDriver{"l150x3m", "", {}, 1e6 / 40.0001}.run(signal).rule("video.clock-rate").status), "fail");
  // The LF1548's 81 MHz is no whole number of picoseconds.
  const std::string limit = "limits.clock_rate = { max = '81MHz' }";
  const Widths widths = ParallelDriver().widths;
  EXPECT_EQ((ParallelDriver{"video", limit, widths, 1e6 / 81}.run({}).rule("video.clock-rate").status), "pass");
  EXPECT_EQ((ParallelDriver{"video", limit, widths, 1e6 / 81.001}.run({}).rule("video.clock-rate").status), "fail");
}

TEST(Video, AnyTimingIsMeasuredFromTheSyncsAlone) {
  const Result result = ParallelDriver{"video", expect_test_picture(), {{"r", 8}, {"g", 8}, {"b", 8}}, 37'000}.run(
      {{32, 4, 7, 8, true}, {12, 2, 3, 4, true}});
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_THAT(figures(result, "h"), ElementsAre(51, 32, 4, 7, 8));
  EXPECT_THAT(result.strings("v_polarity"), ElementsAre("positive"));
}

TEST(Video, AVsyncEdgeBelongsToTheNearestLine) {
  for (const auto& [late, back_porch] : {std::pair(25, 4), {26, 3}}) {
    VideoSignal signal;
    signal.vsync_late = late;
    signal.frames = 3;
    const Result result = ParallelDriver().run(signal);
    EXPECT_EQ(result.number("v_back_porch"), back_porch);
    EXPECT_EQ(result.rule("video.vsync-phase").worst, std::min(late, 50 - late));
  }
}

TEST(Video, WhateverComesBeforeTheFirstSyncIsNoFault) {
  const ParallelDriver driver;
  panelsim::Display display = driver.make();
  for (int i = 0; i < 40; ++i) {
    display.set("clk", i % 2);
    display.set("hsync", i % 11 / 7, i < 9 ? 1 : 0);
    display.set("r", i, 0xF0);
    display.wait(31ns);
  }
  driver.drive(display, {});
  EXPECT_THAT(display.finish(), HasNoFindings());
}

TEST(Video, NarrowColoursAreWidenedByRepeatingTheirBits) {
  VideoSignal signal;
  signal.colour = [](int, int) { return 0xA0'C0'80U; };
  EXPECT_EQ((ParallelDriver{"video", "", {{"clk", 1}, {"de", 1}, {"r", 3}, {"g", 10}, {"b", 1}}}
                 .run(signal)
                 .picture()
                 .pixels[0]),
            0xB6'C0'FFU);
}

TEST(Video, APictureThatIsWrongInAKnownWayIsNamed) {
  const std::vector<std::pair<std::string, std::function<std::uint32_t(int, int)>>> faults{
      {"shifted by 2 pixels to the right", [](int x, int y) { return x < 2 ? 0 : test_colour(x - 2, y); }},
      {"shifted by 1 line up", [](int x, int y) { return test_colour(x, y + 1); }},
      {"the red and blue channels are swapped",
       [](int x, int y) { return __builtin_bswap32(test_colour(x, y)) >> 8U; }},
      {"odd and even pixels are swapped", [](int x, int y) { return test_colour(x ^ 1, y); }},
      {"1 pixel wrong; the first is pixel 7 of line 3",
       [](int x, int y) { return x == 7 && y == 3 ? 0 : test_colour(x, y); }}};
  for (const auto& [words, colour] : faults) {
    VideoSignal signal;
    signal.colour = colour;
    EXPECT_THAT((ParallelDriver{"video", expect_test_picture()}.run(signal).findings()), HasSubstr(words));
  }
}

TEST(Video, APictureThatDiesIsAFault) {
  const ParallelDriver driver;
  panelsim::Display display = driver.make();
  driver.drive(display, {});
  display.wait(1ms);
  EXPECT_THAT(display.finish().findings(), HasSubstr("the clock has stopped"));
}

TEST(Video, AFrameThatIsNotWholeIsNoActivity) {
  VideoSignal signal;
  signal.frames = 0;
  EXPECT_THAT(ParallelDriver().run(signal).findings(), HasSubstr("no whole frame"));
}

class PoweredPanel : public ::testing::Test {
 protected:
  void then(const std::string& pin, int level) {
    display_.wait(200us);
    display_.set(pin, level);
  }

  void show() {
    display_.wait(200us);
    driver_.drive(display_, {});
  }

  /// Pulls the syncs low in mid-line while the clock still runs, as a sequencer may.
  void stop_signals() {
    for (int i = 0; i < 40; ++i) {
      for (const char* pin : {"hsync", "vsync"}) display_.set(pin, i < 20 ? 1 : 0);
      display_.set("clk", i % 2 == 0 ? 1 : 0);
      display_.wait(50ns);
    }
  }

  ParallelDriver driver_{"video", VideoSignal::kMode, {{"clk", 1}, {"de", 1}, {"g", 8}, {"vdd", 1}, {"backlight", 1}}};
  panelsim::Display display_ = driver_.make();
};

TEST_F(PoweredPanel, MayBeSwitchedOffInMidFrameAndOnAgain) {
  for (int turn = 0; turn < 2; ++turn) {
    then("vdd", 1);
    show();
    stop_signals();
    then("vdd", 0);
  }
  const Result result = display_.finish();
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_EQ(result.number("frames"), 4);
}

TEST_F(PoweredPanel, TheLampMustComeLast) {
  then("vdd", 1);
  then("backlight", 1);
  show();
  EXPECT_THAT(display_.finish().findings(), HasSubstr("the lamp came on 200 µs before the signals started"));
}

TEST_F(PoweredPanel, TheLampMustGoFirst) {
  then("vdd", 1);
  show();
  display_.set("backlight", 1);
  stop_signals();
  then("backlight", 0);
  then("vdd", 0);
  EXPECT_THAT(display_.finish().findings(), HasSubstr("before the lamp went off"));
}

TEST_F(PoweredPanel, ALampThatNeverComesOnShowsNothing) {
  then("vdd", 1);
  show();
  const Result result = display_.finish();
  EXPECT_THAT(result.broken_rules(), ElementsAre("run.blank"));
  EXPECT_THAT(result.findings(), HasSubstr("the lamp never came on"));
}

TEST_F(PoweredPanel, ALampThatIsNotYetDueIsOnlyNoted) {
  driver_.options += "signals_to_lamp = '200ms'";
  display_ = driver_.make();
  then("vdd", 1);
  show();
  const Result result = display_.finish();
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_THAT(result.findings(), HasSubstr("the run ends before the lamp is due"));
}

TEST(Lvds, TheLampOfTheLf1548IsOnWhenItsEnableFloats) {
  for (const std::string part : {"lf1548", "lvds"}) {
    panelsim::Display display(part, {{"vdd", 1}, {"backlight", 1}});
    display.wait(1us);
    display.set("backlight", 1, 1);
    display.wait(1us);
    EXPECT_EQ(display.finish().rule("power.sequence").status, part == "lf1548" ? "fail" : "pass");
  }
}

TEST_F(PoweredPanel, ADimmedLampIsMeasured) {
  then("vdd", 1);
  for (int cycle = 0; cycle < 4; ++cycle) {
    then("backlight", 1);
    display_.wait(400us);
    then("backlight", 0);
  }
  const Result result = display_.finish();
  EXPECT_DOUBLE_EQ(result.number("backlight_hz"), 1250);
  EXPECT_DOUBLE_EQ(result.number("backlight_duty"), 0.75);
}

TEST(Lvds, EachMappingGivesThePictureThatItsTableEncodes) {
  for (const std::string mapping : {"18-bit", "vesa-24", "jeida-24"}) {
    const std::string options = VideoSignal::kMode + expect_test_picture() + "mapping = '" + mapping + "'";
    const Result result = LvdsDriver{"lvds", options, mapping, mapping == "18-bit" ? 3 : 4, true}.run({});
    EXPECT_THAT(result, HasNoFindings()) << mapping;
    EXPECT_EQ(result.number("frames"), 2);
  }
}

TEST(Lvds, AnEighteenBitPanelShowsJeidaCorrectly) {
  EXPECT_THAT((LvdsDriver{"lvds", expect_test_picture() + "mapping = '18-bit'", "jeida-24", 3}.run({})),
              HasNoFindings());
}

TEST(Lvds, WhatWouldMakeThePictureRightIsNamed) {
  using Lanes = std::vector<std::string>;
  const auto invert = [](std::string& lane) {
    std::transform(lane.begin(), lane.end(), lane.begin(), [](char c) { return c == '1' ? '0' : '1'; });
  };
  const std::vector<std::tuple<std::string, std::string, std::function<void(Lanes&)>>> faults{
      {"in the JEIDA 24-bit mapping", "jeida-24", [](Lanes&) {}},
      {"lanes 0 and 1 are swapped", "vesa-24", [](Lanes& lanes) { std::swap(lanes[0], lanes[1]); }},
      {"lanes 0 and 2 seem to be swapped", "vesa-24", [](Lanes& lanes) { std::swap(lanes[0], lanes[2]); }},
      {"the pair of lane 3 is inverted", "vesa-24", [&](Lanes& lanes) { invert(lanes[3]); }},
      {"the pair of lane 2 seems to be inverted", "vesa-24", [&](Lanes& lanes) { invert(lanes[2]); }},
      {"sent in reverse order", "vesa-24", [](Lanes& lanes) { std::reverse(lanes[2].begin(), lanes[2].end()); }}};
  for (const auto& [words, mapping, tamper] : faults) {
    LvdsDriver driver{"lvds", VideoSignal::kMode + expect_test_picture(), mapping};
    driver.tamper = tamper;
    EXPECT_THAT(driver.run({}).findings(), HasSubstr(words));
  }
  EXPECT_THAT((LvdsDriver{"lvds", expect_test_picture() + "mapping = '18-bit'", "vesa-24", 3}.run({}).findings()),
              HasSubstr("in the VESA 24-bit mapping"));
}

TEST(Lvds, SkewIsMeasuredWithItsMargin) {
  const Result result =
      LvdsDriver{"lvds", expect_test_picture() + "delays = { lane0 = '900ps', lane2 = '300ps' }"}.run({});
  EXPECT_THAT(result, HasNoFindings());
  EXPECT_EQ(result.rule("lvds.skew").worst, 900);
}

}  // namespace
}  // namespace psim::test
