// One mistake in a video signal gives one finding, which names it.
#include <cmath>
#include <nlohmann/json.hpp>
#include <sstream>

#include "support/drivers.hpp"
#include "video/modes.hpp"

namespace psim::test {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;

nlohmann::json rules_of(const Result& result) {
  return nlohmann::json::parse(result.json())["displays"].begin().value()["rules"];
}

/// The first line of each finding that is not folded under another.
std::vector<std::string> headlines_of(const Result& result) {
  std::vector<std::string> lines;
  std::istringstream text(result.findings());
  for (std::string line; std::getline(text, line);) {
    if (line.starts_with("error:") || line.starts_with("warning:")) lines.push_back(line);
  }
  return lines;
}

void expect_only_headline(const Result& result, const std::string& words) {
  EXPECT_THAT(headlines_of(result), ::testing::ElementsAre(HasSubstr(words))) << result.findings();
}

ParallelDriver expecting_the_picture() { return {"video", VideoSignal::kMode + expect_test_picture()}; }

TEST(VideoCauses, MiswiredSyncsAndDeAreNamed) {
  const std::vector<std::pair<std::string, std::function<void(Pixel&)>>> faults{
      {"DE is inverted", [](Pixel& p) { p.de = !p.de; }},
      {"DE is always high", [](Pixel& p) { p.de = true; }},
      {"DE is never high", [](Pixel& p) { p.de = false; }},
      {"HSYNC and VSYNC seem to be swapped", [](Pixel& p) { std::swap(p.hsync, p.vsync); }},
      {"HSYNC and DE seem to be swapped", [](Pixel& p) { std::swap(p.hsync, p.de); }},
      {"VSYNC and DE seem to be swapped", [](Pixel& p) { std::swap(p.vsync, p.de); }},
      {"VSYNC never pulses", [](Pixel& p) { p.vsync = true; }},
      {"HSYNC never pulses", [](Pixel& p) { p.hsync = true; }}};
  for (const auto& [words, miswire] : faults) {
    VideoSignal signal;
    signal.frames = 4;
    signal.miswire = miswire;
    const Result result = expecting_the_picture().run(signal);
    expect_only_headline(result, words);
    EXPECT_THAT(result.findings(), Not(HasSubstr("reset")));
  }
}

TEST(VideoCauses, OneWrongCountIsOneFinding) {
  const std::vector<std::pair<std::string, VideoSignal>> faults{
      {"[video.h-total]", {{32, 5, 6, 8}}},
      {"[video.h-sync]", {{32, 4, 5, 9}}},
      {"[video.h-active]", {{33, 3, 6, 8}}},
      {"HSYNC comes 2 clocks too early against DE", {{32, 2, 6, 10}}},
      {"[video.v-total]", {{32, 4, 6, 8}, {12, 2, 3, 5}}},
      {"VSYNC comes 1 line too late against DE", {{32, 4, 6, 8}, {12, 3, 3, 3}}}};
  for (const auto& [words, signal] : faults) expect_only_headline(expecting_the_picture().run(signal), words);
  ParallelDriver slow;
  slow.period = 110'000;
  expect_only_headline(slow.run({}), "[video.clock-rate]");
}

TEST(VideoCauses, TwoMistakesStayTwo) {
  EXPECT_EQ(headlines_of(ParallelDriver().run({{32, 5, 6, 8}, {12, 2, 2, 5}})).size(), 2U);
}

TEST(VideoCauses, WithoutAClockAShortPulseDoesNotMakeALongLine) {
  for (int cut = 1; cut < 24; ++cut) {
    VideoSignal signal{{64, 32, 32, 32}, {6, 1, 1, 1}};
    signal.bend_line = [cut](int frame, int line, Raster& h) {
      if (frame == 1 && line == 8) h = {64, 32, 32 - cut, 32 + cut};
    };
    EXPECT_THAT((ParallelDriver{"video", "", {}}.run(signal).broken_rules()), ::testing::ElementsAre("video.h-sync"));
  }
}

TEST(VideoCauses, InterlaceIsSaid) {
  // VSYNC comes every 21.5 lines.
  VideoSignal signal;
  signal.frames = 5;
  signal.miswire = [clock = -5](Pixel& p) mutable {
    p.vsync = clock < 0 || clock % 1075 >= 150;
    ++clock;
  };
  expect_only_headline(ParallelDriver{"video", "", {{"clk", 1}}}.run(signal), "interlaced, with 21.5 lines a field");
}

TEST(VideoCauses, WrongPicturesAreExplained) {
  const auto linear = [](int at) { return test_colour((at + 384) % 32, (at + 384) / 32 % 12); };
  const std::vector<std::pair<std::string, std::function<std::uint32_t(int, int)>>> faults{
      {"the stride is 31, not 32", [&](int x, int y) { return linear(31 * y + x); }},
      {"the stride is 64, not 32", [&](int x, int y) { return linear(64 * y + x); }},
      {"comes back in its neighbour", [&](int x, int y) { return linear(32 * y + x - 3); }},
      {"each colour is shifted down by 2 bits", [](int x, int y) { return test_colour(x, y) >> 2U & 0x3F3F3FU; }},
      {"bit 7 of green is stuck low", [](int x, int y) { return test_colour(x, y) & ~0x8000U; }},
      {"blue is missing", [](int x, int y) { return test_colour(x, y) & ~0xFFU; }},
      {"enlarged 2 times across", [](int x, int y) { return test_colour(x / 2, y); }},
      {"columns 0 to 3 show the line above", [](int x, int y) { return test_colour(x, x < 4 ? y - 1 : y); }},
      {"the picture is black", [](int, int) { return 0; }},
      {"the picture is not the expected one", [](int x, int y) { return test_colour(x + 500, y + 500); }}};
  for (const auto& [words, colour] : faults) {
    VideoSignal signal;
    signal.colour = colour;
    expect_only_headline(expecting_the_picture().run(signal), words);
  }
}

TEST(VideoCauses, LvdsWordsOutOfStepWithTheClockAreCounted) {
  const std::vector<std::pair<std::string, std::string>> patterns{
      {"1111000", "2 slots early"},       {"1110001", "1 slot early"}, {"0111100", "3 slots early"},
      {"1000111", "1 slot late"},         {"0001111", "2 slots late"}, {"0011110", "3 slots late"},
      {"0011100", "[lvds.clock-pattern]"}};
  for (const auto& [pattern, words] : patterns) {
    for (const bool white : {false, true}) {
      LvdsDriver driver{"lvds", ""};
      driver.clock_pattern = pattern;
      VideoSignal signal;
      if (white) signal.colour = [](int, int) { return 0xFFFFFFU; };
      expect_only_headline(driver.run(signal), words);
    }
  }
}

TEST(VideoCauses, ReversedLvdsWordsAreNotTakenForLateOnes) {
  // In a white picture the blue slots move as DE does, and with long blanking as seldom as a sync might.
  VideoSignal signal{{32, 4, 6, 8}, {4, 6, 3, 8}};
  signal.colour = [](int, int) { return 0xFFFFFFU; };
  LvdsDriver driver{"lvds", ""};
  driver.tamper = [](std::vector<std::string>& lanes) {
    for (std::string& lane : lanes) std::reverse(lane.begin(), lane.end());
  };
  expect_only_headline(driver.run(signal), "reverse order");
}

TEST(VideoCauses, AGatedDeIsToldTheEdgeThatSeesIt) {
  const auto run = [](const std::string& options) {
    panelsim::Display display("video", {{"clk", 1}, {"de", 1}, {"g", 1}}, options);
    VideoSignal().play([&](const Pixel& pixel) {
      for (const int clock : {1, 0}) {
        display.set("clk", clock);
        display.set("hsync", pixel.hsync ? 1 : 0);
        display.set("vsync", pixel.vsync ? 1 : 0);
        for (const char* pin : {"de", "g"}) display.set(pin, pixel.de ? clock : 0);
        display.wait(50ns);
      }
    });
    return display.finish();
  };
  expect_only_headline(run(""), "DE moves, but is low at each rising edge");
  EXPECT_THAT(run("").findings(), HasSubstr("sample_edge = \"falling\""));
  EXPECT_THAT(run("sample_edge = 'falling'"), panelsim::HasNoFindings());
}

TEST(VideoCauses, OneLvdsLaneOutOfStepOrMisorderedIsNamed) {
  LvdsDriver late{"lvds", expect_test_picture() + "delays.lane1 = '14286ps'"};
  expect_only_headline(late.run({}), "lane 1 is 1 slot late");
  LvdsDriver misordered;
  misordered.tamper = [](std::vector<std::string>& lanes) { std::swap(lanes[2][0], lanes[2][2]); };
  expect_only_headline(misordered.run({}), "lane 2 begins with HSYNC, VSYNC, DE");
}

TEST(VideoCauses, ARuleThatIsNotJudgedSaysWhy) {
  const nlohmann::json rules = rules_of(ParallelDriver{"video", "", {}}.run({}));
  EXPECT_EQ(rules["video.h-active"]["why_not_judged"], "there is no DE pin");
  EXPECT_EQ(rules["video.hold"]["why_not_judged"], "there is no clock pin");
  EXPECT_EQ(rules["video.h-polarity"]["why_not_judged"], "no mode is set");
  EXPECT_EQ(rules["run.blank"]["why_not_judged"], "there are no colour pins");
}

TEST(VideoCauses, NoModeIsNearestUnlessItIsNear) {
  const Result result = ParallelDriver().run({});
  EXPECT_THAT(result.strings("nearest_mode"), ::testing::ElementsAre("none"));
  EXPECT_EQ(result.number("line_hz"), 200e3);
}

// CVT 1.2, reduced blanking: at least 460 µs of vertical blanking, of which 3 lines are the front porch.
TEST(VideoModes, TheReducedBlankingModesAt120HzFollowCvt) {
  for (const char* name : {"1024x768@120", "1600x1200@120", "1856x1392@120", "1920x1440@120"}) {
    const VideoMode& mode = *find_mode(name);
    const int blank = static_cast<int>(460 / ((1e6 / 120 - 460) / mode.v.active)) + 1;
    EXPECT_EQ(mode.v, (Axis{mode.v.active, 3, 4, blank - 7, false})) << name;
    EXPECT_EQ(mode.clock_hz, std::floor(120.0 * mode.h.total() * mode.v.total() / 250e3) * 250e3) << name;
  }
}

}  // namespace
}  // namespace psim::test
