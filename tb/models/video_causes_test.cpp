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

TEST(VideoCauses, FaultsOfDeAloneAreNamed) {
  using Bend = std::function<void(VideoSignal&, ParallelDriver&)>;
  const auto with_de = [](const std::function<bool(bool de, int clock)>& level) -> Bend {
    return [=](VideoSignal& signal, ParallelDriver&) {
      signal.miswire = [=, clock = -5](Pixel& p) mutable { p = {true, true, level(p.de, clock++), p.colour, 0}; };
    };
  };
  const std::vector<std::pair<std::string, Bend>> faults{
      {"DE is inverted", with_de([](bool de, int) { return !de; })},
      {"DE is low for 1 clock inside", with_de([](bool de, int clock) { return de && clock != 1530; })},
      {"DE is missing in 1 line", with_de([](bool de, int clock) { return de && clock / 50 != 52; })},
      {"DE has stopped", with_de([](bool de, int clock) { return de && clock < 2700; })},
      {"nothing marks a frame", with_de([](bool, int clock) { return clock % 50 > 17; })},
      {"DE pauses for only 9 lines", [](VideoSignal&, ParallelDriver& d) { d.options += "frame_gap = 10"; }},
      {"not through a whole frame",
       [](VideoSignal& s, ParallelDriver&) {
         s.frames = 1;
         s.v.back = 0, s.v.sync = 0, s.v.front = 9;
       }},
      {"needs the pin clk", [](VideoSignal&, ParallelDriver& d) { d.widths.erase("clk"); }},
      {"HSYNC never pulses", [](VideoSignal&, ParallelDriver& d) { d.options += "syncs = 'needed'"; }},
      {"DE has a runt",
       [](VideoSignal&, ParallelDriver& d) { d.runt_pin = "de", d.runt_at = 1530.25, d.runt_width = 1ns; }},
      {"a line is 51 clocks long", [](VideoSignal& s, ParallelDriver&) { ++s.h.front; }},
      {"a frame is 22 lines long", [](VideoSignal& s, ParallelDriver&) { ++s.v.front; }}};
  for (const auto& [words, bend] : faults) {
    VideoSignal signal = without_syncs({.frames = 5});
    ParallelDriver driver = expecting_the_picture();
    bend(signal, driver);
    expect_only_headline(driver.run(signal), words);
  }
}

TEST(VideoCauses, MistakesOfTwoLinksAreNamed) {
  using Lanes = std::vector<std::string>;
  using Bend = std::function<void(VideoSignal&, LvdsDriver&)>;
  const std::vector<std::pair<std::string, Bend>> faults{
      {"the odd and even links are exchanged",
       [](VideoSignal& s, LvdsDriver&) { s.miswire = [](Pixel& p) { std::swap(p.colour, p.second); }; }},
      {"both links carry the same pixels",
       [](VideoSignal& s, LvdsDriver&) { s.miswire = [](Pixel& p) { p.second = p.colour; }; }},
      {"on the even link, lanes 0 and 1 are swapped",
       [](VideoSignal&, LvdsDriver& d) { d.tamper_even = [](Lanes& lanes) { std::swap(lanes[1], lanes[2]); }; }},
      {"in the JEIDA 24-bit mapping", [](VideoSignal&, LvdsDriver& d) { d.mapping = "jeida-24"; }},
      {"clk has a cycle that even_clk lacks",
       [](VideoSignal&, LvdsDriver& d) { d.tamper_even = [](Lanes& lanes) { lanes[0] = "0000000"; }; }},
      {"the even link's clock lane is high for 3",
       [](VideoSignal&, LvdsDriver& d) { d.tamper_even = [](Lanes& lanes) { lanes[0] = "0011100"; }; }},
      {"DE is high on the odd link and low on the even one", [](VideoSignal&, LvdsDriver& d) {
         d.tamper_even = [before = Lanes()](Lanes& lanes) mutable {
           if (before.empty()) before = lanes;
           before.swap(lanes);
         };
       }}};
  for (const auto& [words, bend] : faults) {
    VideoSignal signal{.ports = 2};
    LvdsDriver driver{"lvds", "ports = 2\n" + expect_test_picture(64, 12)};
    bend(signal, driver);
    expect_only_headline(driver.run(signal), words);
  }
}

TEST(VideoCauses, AColourBitInTheSlotOfDeIsNotTakenForDeAlone) {
  LvdsDriver driver{"lvds", ""};
  driver.tamper = [](std::vector<std::string>& lanes) { std::swap(lanes[0], lanes[2]); };
  const Result result = driver.run({.frames = 3, .colour = [](int, int) { return 0x00FF00U; }});
  EXPECT_FALSE(result.passed());
  expect_only_headline(result, "lanes 0 and 2 seem to be swapped");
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
