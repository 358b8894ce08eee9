// Proper streams, in every form in which they may come.
#include <fmt/format.h>
#include <gmock/gmock.h>

#include "support/tmds_driver.hpp"

namespace psim::test {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;
using ::testing::IsEmpty;

void expect_flawless(TmdsDriver driver, const VideoSignal& video = TmdsDriver::signal()) {
  driver.options += "\n" + expect_test_picture();
  const Result result = driver.run(video);
  EXPECT_THAT(result.broken_rules(), IsEmpty()) << result.findings();
  EXPECT_EQ(result.number("frames"), 2);
  for (const char* rule : {"expect.image", "tmds.character", "tmds.disparity", "tmds.control-period", "tmds.skew"})
    EXPECT_EQ(result.rule(rule).status, "pass") << rule;
}

TEST(TmdsReceiver, ShowsDviAndHdmiFromSerialLanesAndFromCharacters) {
  TmdsDriver dvi_to_hdmi;
  dvi_to_hdmi.part = "hdmi";
  for (TmdsDriver driver : {TmdsDriver{}, dvi_to_hdmi, hdmi_driver()}) {
    for (const bool parallel : {false, true}) {
      driver.parallel = parallel;
      driver.pairs = !parallel;
      expect_flawless(driver);
    }
  }
}

TEST(TmdsReceiver, FindsEachLanesBoundaryWhereverTheClockIs) {
  for (int late = 0; late < 10; ++late) {
    TmdsDriver driver = late % 2 == 0 ? TmdsDriver{} : hdmi_driver();
    driver.late = {late + 1, late, late + 2};
    expect_flawless(driver);
  }
}

TEST(TmdsReceiver, FindsEachLanesPhase) {
  // A bit is 2500 ps, so the first puts all edges where a fixed receiver would sample.
  for (const char* delays : {"clk = '1250ps'", "lane0 = '1250ps', lane1 = '1249ps', lane2 = '1251ps'",
                             "clk = '9ns', lane0 = '700ps', lane1 = '14ns', lane2 = '3300ps'", "lane0 = '14.9ns'"}) {
    SCOPED_TRACE(delays);
    TmdsDriver driver;
    driver.pairs = true;
    driver.options += fmt::format("delays = {{ {} }}", delays);
    expect_flawless(driver);
  }
}

TEST(TmdsReceiver, TakesABitThatIsNoWholeNumberOfPicoseconds) {
  TmdsDriver driver;
  driver.options = "";
  driver.period = 1e12 / 148.5e6;
  driver.clock_pattern = "0001111000";
  driver.late = {6, 0, 0};
  expect_flawless(driver);
}

TEST(TmdsReceiver, MeasuresSkewAndNotesWhatOnlyASourceIsHeldTo) {
  TmdsDriver driver;
  driver.options += "delays = { lane0 = '1ns', lane2 = '8ns' }";
  const Result result = driver.run();
  EXPECT_TRUE(result.passed());
  EXPECT_EQ(result.number("skew_ps"), 8000);
  EXPECT_THAT(result.findings(), HasSubstr("more than 0.2 of a character apart"));
}

TEST(TmdsReceiver, TakesPositiveSyncsAndPixelsThatLookLikeGuardBands) {
  for (TmdsDriver driver : {TmdsDriver{}, hdmi_driver()}) {
    driver.options = "";
    driver.parallel = true;
    VideoSignal video = TmdsDriver::signal();
    video.h.positive = video.v.positive = true;
    video.colour = [](int x, int) { return x < 2 ? 0xAB55AB : 0x555555; };
    const Result result = driver.run(video);
    EXPECT_THAT(result.broken_rules(), IsEmpty()) << result.findings();
    EXPECT_EQ(result.picture().width, 32);
    EXPECT_EQ(result.picture().pixels.at(1), 0xAB55ABU);
  }
}

TEST(TmdsReceiver, IgnoresWhatComesBeforeTheDesignStarts) {
  TmdsDriver driver;
  driver.tamper = [](TmdsStream& stream) {
    TmdsStream start(50, {0, 0x3FF, 0x155});
    start.resize(100, {0x354, 0x354, 0x354});
    start.resize(103, {0x001, 0x155, 0x000});
    stream.insert(stream.begin(), start.begin(), start.end());
  };
  expect_flawless(driver);
}

TEST(HdmiReceiver, CarriesSyncsThroughIslands) {
  TmdsDriver driver = hdmi_driver();
  driver.parallel = true;
  driver.island_at = 80;
  driver.packets = [](int, int line) {
    return std::vector<HdmiPacket>(line < 5 || line == 19 ? 2 : 0, HdmiPacket::avi({}));
  };
  expect_flawless(driver);
}

TEST(HdmiReceiver, LogsPackets) {
  TmdsDriver driver = hdmi_driver();
  driver.parallel = true;
  driver.packets = [](int, int line) {
    if (line != 4) return std::vector<HdmiPacket>{};
    return std::vector{HdmiPacket::avi({0x40, 0, 8}), HdmiPacket::of({0, 0, 0}, {}),
                       HdmiPacket::of({1, 0, 0}, {0, 0x01, 0x22, 0x0A, 0x00, 0x18, 0x00})};
  };
  panelsim::Display display = driver.make();
  std::vector<std::string> log;
  display.on_transfer([&](Ps, const std::string& text) { log.push_back(text); });
  driver.drive(display);
  EXPECT_THAT(display.finish().findings(), HasSubstr("YCbCr 4:4:4, which is not converted"));
  EXPECT_THAT(log, Contains("AVI InfoFrame: VIC 0, YCbCr 4:4:4, full range; header 82 02 0D, body 27 40 00 08"));
  EXPECT_THAT(log, Contains("null packet"));
  EXPECT_THAT(log, Contains(HasSubstr("audio clock regeneration: N 6144, CTS 74250;")));
}

TEST(HdmiReceiver, HoldsTheVicToTheMeasuredMode) {
  for (const unsigned vic : {1U, 2U}) {
    TmdsDriver driver = hdmi_driver();
    driver.options = "";
    driver.parallel = true;
    driver.period = 1e12 / 25.2e6;
    driver.packets = [vic](int, int line) { return std::vector(line == 5 ? 1 : 0, HdmiPacket::avi({0, 0, 0, vic})); };
    const Result result = driver.run({{640, 16, 96, 48}, {480, 10, 2, 33}, 1});
    EXPECT_EQ(result.number("vic"), vic);
    EXPECT_EQ(result.rule("hdmi.infoframe").status, vic == 1 ? "pass" : "warn");
    EXPECT_EQ(result.findings().find("send VIC 1") != std::string::npos, vic == 2);
  }
}

TEST(TmdsReceiver, RefusesLanesOfTwoKinds) {
  EXPECT_ANY_THROW(panelsim::Display("dvi", {{"lane0", 10}, {"lane1", 1}, {"lane2", 10}}));
  EXPECT_ANY_THROW(panelsim::Display("dvi", {{"lane0", 10}, {"lane1", 10}, {"lane2", 10}, {"clk_n", 1}}));
  EXPECT_ANY_THROW(panelsim::Display("dvi", {{"lane0", 8}, {"lane1", 8}, {"lane2", 8}}));
}

}  // namespace
}  // namespace psim::test
