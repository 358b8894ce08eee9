// Timing from DE alone, and two LVDS links.
#include <nlohmann/json.hpp>

#include "support/drivers.hpp"

namespace psim::test {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;

nlohmann::json panel_of(const Result& result) {
  return nlohmann::json::parse(result.json())["displays"].begin().value();
}

void expect_timing_by_de(const Result& result, int frames) {
  EXPECT_THAT(result.broken_rules(), IsEmpty()) << result.findings();
  const nlohmann::json measured = panel_of(result)["measured"];
  for (const auto& [key, value] : {std::pair("h_total", 50),
                                   {"h_active", 32},
                                   {"h_blanking", 18},
                                   {"v_total", 21},
                                   {"v_active", 12},
                                   {"v_blanking", 9},
                                   {"frames", frames}})
    EXPECT_EQ(measured.value(key, 0), value) << key;
  for (const std::string rule : {"h-total", "h-active", "v-total", "v-active"})
    EXPECT_EQ(result.rule("video." + rule).status, "pass");
  EXPECT_EQ(result.rule("expect.image").status, "pass");
  for (const std::string axis : {"h", "v"}) {
    EXPECT_FALSE(measured.contains(axis + "_sync") || measured.contains(axis + "_polarity"));
    for (const char* figure : {"-front-porch", "-sync", "-back-porch", "-polarity"})
      EXPECT_NE(result.rule("video." + axis + figure).status, "pass");
  }
}

TEST(DeAlone, GivesTheTimingAndThePictureWithTheSyncsAtEitherLevel) {
  for (const bool level : {false, true}) {
    for (const std::string& mode : {std::string(), VideoSignal::kMode}) {
      const VideoSignal signal = without_syncs({.frames = 3}, level);
      expect_timing_by_de(ParallelDriver{"video", mode + expect_test_picture()}.run(signal), 2);
      expect_timing_by_de(LvdsDriver{"lvds", mode + expect_test_picture()}.run(signal), 2);
    }
  }
}

TEST(DeAlone, APartThatIgnoresItsSyncsTakesAnything) {
  VideoSignal signal{.frames = 3};
  signal.miswire = [](Pixel& p) { p.hsync = p.colour % 2 == 0; };
  expect_timing_by_de(ParallelDriver{"video",
                                     "syncs = 'ignored'\n" + expect_test_picture(),
                                     {{"clk", 1}, {"hsync", 1}, {"vsync", 1}, {"de", 1}, {"r", 8}, {"g", 8}, {"b", 8}}}
                          .run(signal),
                      2);
}

TEST(DeAlone, PartsThatNeedSyncsStillFail) {
  EXPECT_THAT(ParallelDriver({"vesa-640x480@60", ""}).run(without_syncs({.frames = 3})).findings(),
              HasSubstr("HSYNC never pulses"));
  EXPECT_THAT(ParallelDriver({"l150x3m", "", {}}).run(without_syncs({.frames = 3, .ports = 2})).findings(),
              HasSubstr("HSYNC never pulses"));
  EXPECT_EQ(LvdsDriver({"lf1548", "", "18-bit", 3}).run(without_syncs({.frames = 3})).rule("run.no-activity").status,
            "fail");
}

TEST(DeAlone, OneSyncRunningIsAFaultHoweverLateItStarts) {
  for (bool Pixel::*stuck : {&Pixel::hsync, &Pixel::vsync}) {
    for (const int start : {0, 3000}) {
      VideoSignal signal{.frames = 6};
      signal.miswire = [=, clock = 0](Pixel& p) mutable {
        if (clock++ < start) p.hsync = p.vsync = true;
        p.*stuck = true;
      };
      EXPECT_EQ(ParallelDriver().run(signal).rule("run.no-activity").status, "fail");
      EXPECT_EQ(LvdsDriver().run(signal).rule("run.no-activity").status, "fail");
    }
  }
}

TEST(DeAlone, SyncsThatStartLateTakeOver) {
  for (const int start : {600, 1050, 1700, 3300}) {
    VideoSignal signal{.frames = 6};
    signal.miswire = [=, clock = 0](Pixel& p) mutable {
      if (clock++ < start) p.hsync = p.vsync = start % 100 == 0;
    };
    for (const std::string& mode : {std::string(), VideoSignal::kMode}) {
      const Result result = ParallelDriver{"video", mode + expect_test_picture()}.run(signal);
      EXPECT_THAT(result.broken_rules(), IsEmpty()) << start << result.findings();
      EXPECT_EQ(panel_of(result)["measured"]["h_sync"], 6);
      EXPECT_EQ(result.rule("video.v-back-porch").status, "pass");
    }
  }
}

TEST(DeAlone, AFirstFrameThatBeginsHalfwayIsStartUp) {
  VideoSignal signal = without_syncs({.frames = 4});
  signal.miswire = [clock = 0](Pixel& p) mutable { p = {true, true, ++clock > 630 && p.de, p.colour, 0}; };
  expect_timing_by_de(ParallelDriver{"video", expect_test_picture()}.run(signal), 2);
}

TEST(DeAlone, TheFirstAndTheUnfinishedFrameAreJudged) {
  VideoSignal signal = without_syncs({.frames = 3});
  signal.bend_frame = [](int frame, Raster& v) { v.front += frame == 0 ? 1 : 0; };
  EXPECT_EQ(ParallelDriver().run(signal).rule("video.v-total").status, "fail");
  signal.bend_frame = [](int frame, Raster& v) { v.active -= frame == 2 ? 1 : 0; };
  EXPECT_EQ(ParallelDriver().run(signal).rule("video.v-active").status, "fail");
}

TEST(DeAlone, AFewOddClocksInThePauseAreOnlyANote) {
  VideoSignal signal = without_syncs({.frames = 3});
  signal.bend_line = [](int, int line, Raster& h) { h.front += line == 0 ? 1 : 0; };
  const Result result = ParallelDriver{"video", expect_test_picture()}.run(signal);
  expect_timing_by_de(result, 2);
  EXPECT_THAT(result.json(), HasSubstr("1 clock longer than 21 lines"));
}

TEST(TwoLinks, GiveThePictureInEveryMappingWithSyncsOrWithout) {
  for (const std::string mapping : {"18-bit", "vesa-24", "jeida-24"}) {
    const LvdsDriver driver{"lvds", "ports = 2\nmapping = '" + mapping + "'\n" + expect_test_picture(64, 12), mapping,
                            mapping == "18-bit" ? 3 : 4, true};
    const VideoSignal signal{.frames = 3, .ports = 2};
    expect_timing_by_de(driver.run(without_syncs(signal)), 2);
    const Result result = driver.run(signal);
    EXPECT_THAT(result.broken_rules(), IsEmpty()) << result.findings();
    for (const char* rule : {"expect.image", "lvds.links", "lvds.pair", "video.h-sync"})
      EXPECT_EQ(result.rule(rule).status, "pass");
  }
}

}  // namespace
}  // namespace psim::test
