// Each usual mistake is named, and all that follows from it is folded under it.
#include <gmock/gmock.h>

#include "report/json.hpp"
#include "support/tmds_driver.hpp"

namespace psim::test {
namespace {

/// The run fails for one mistake alone, which is told with these words.
void expect_one_cause(const Result& result, const std::string& words) {
  EXPECT_FALSE(result.passed());
  EXPECT_THAT(result.findings(), ::testing::HasSubstr(words));
  const Json report = parse_json(result.json());
  int leaders = 0;
  for (const Json& rule : report["displays"].front()["rules"])
    leaders += rule["status"] == "fail" && rule.value("follows", Json()).is_null() ? 1 : 0;
  EXPECT_EQ(leaders, 1) << result.findings();
}

TmdsDriver with_each_word(TmdsDriver driver, const std::function<void(TmdsWord&)>& change) {
  driver.parallel = true;
  driver.tamper = [change](TmdsStream& stream) { std::ranges::for_each(stream, change); };
  return driver;
}

TmdsDriver in_bit_order(const TmdsDriver& driver, const std::string& order) {
  return with_each_word(driver, [order](TmdsWord& word) {
    for (unsigned& character : word) {
      const unsigned proper = std::exchange(character, 0);
      for (unsigned i = 0; i < 10; ++i) character |= (proper >> (order[i] - '0') & 1U) << i;
    }
  });
}

TEST(TmdsCauses, BitsInTheWrongOrder) {
  for (const TmdsDriver& driver : {TmdsDriver{}, hdmi_driver()}) {
    expect_one_cause(in_bit_order(driver, "9876543210").run(), "all lanes are sent in reverse order");
    expect_one_cause(in_bit_order(driver, "1032547698").run(), "each two are exchanged");
  }
  expect_one_cause(in_bit_order({}, "8967452301").run(), "two at a time from the top");
  expect_one_cause(in_bit_order({}, "5678901234").run(), "the upper five first");
  TmdsDriver serial = in_bit_order({}, "9876543210");
  serial.parallel = false;
  serial.late = {3, 3, 3};
  VideoSignal plain = TmdsDriver::signal();
  plain.colour = [](int x, int) { return x < 16 ? 0xFFFFFF : 0xFF0000; };
  expect_one_cause(serial.run(plain), "in reverse order");
}

TEST(TmdsCauses, LanesExchanged) {
  for (TmdsDriver driver : {TmdsDriver{}, hdmi_driver()}) {
    driver.options += expect_test_picture();
    for (std::array<int, 3> from{0, 1, 2}; std::next_permutation(from.begin(), from.end());) {
      const auto permute = [from](TmdsWord& word) { word = {word[from[0]], word[from[1]], word[from[2]]}; };
      const std::string words = from[1] == 0   ? "the syncs are on lane 1"
                                : from[2] == 0 ? "the syncs are on lane 2"
                                               : "lanes 1 and 2 are";
      expect_one_cause(with_each_word(driver, permute).run(), words);
    }
  }
}

TEST(TmdsCauses, LanesInverted) {
  const auto inverting = [](const TmdsDriver& driver, const std::vector<int>& lanes) {
    return with_each_word(driver, [lanes](TmdsWord& word) {
      for (const int lane : lanes) word[lane] ^= 0x3FFU;
    });
  };
  for (TmdsDriver driver : {TmdsDriver{}, hdmi_driver()}) {
    expect_one_cause(inverting(driver, {1}).run(), "lane 1 is inverted");
    expect_one_cause(inverting(driver, {2}).run(), "lane 2 is inverted");
    expect_one_cause(inverting(driver, {0, 1, 2}).run(), "all lanes are inverted");
    expect_one_cause(inverting(driver, {0}).run(), "lane 0");
    driver.options += expect_test_picture();
    expect_one_cause(inverting(driver, {0}).run(), "lane 0 is inverted");
  }
}

TEST(TmdsCauses, HdmiSentToADviSink) {
  TmdsDriver driver = hdmi_driver();
  driver.part = "dvi";
  expect_one_cause(driver.run(), "is sent to a DVI sink");
  driver.options = "";
  driver.packets = [](int, int) { return std::vector<HdmiPacket>{}; };
  for (const int preamble : {8, 0}) {
    driver.video_preamble = preamble;
    const Result result = driver.run();
    expect_one_cause(result, "a video guard band is sent to a DVI sink");
    EXPECT_EQ(result.picture().width, 34);
  }
  driver.part = "hdmi";
  expect_one_cause(driver.run(), "a guard band that has no preamble");
}

TEST(TmdsCauses, AWrongSequenceIsNamedAndStillShown) {
  TmdsDriver carried;
  carried.keeps_disparity = true;
  TmdsDriver unbalanced = with_each_word({}, [](TmdsWord& word) {
    const bool is_token = word[1] == tmds_control(false, false);
    for (unsigned& character : word) character ^= !is_token && character >= 0x200 ? 0x2FFU : 0;
  });
  for (auto [driver, words] :
       {std::pair(carried, "is not reset in the blanking"), {unbalanced, "no running disparity"}}) {
    driver.options += expect_test_picture();
    const Result result = driver.run();
    expect_one_cause(result, words);
    EXPECT_EQ(result.rule("expect.image").status, "pass");
  }
}

TEST(TmdsCauses, WrongClockRatio) {
  for (const auto& [pattern, words] : {std::pair("10", "have 2 bits in each cycle"),
                                       {"11100", "have 5 bits"},
                                       {"11110000", "have 8 bits"},
                                       {"11111111110000000000", "have 20 bits"}}) {
    TmdsDriver driver;
    driver.clock_pattern = pattern;
    expect_one_cause(driver.run(), words);
  }
}

TEST(TmdsCauses, ALaneWholeCharactersLate) {
  for (TmdsDriver driver : {TmdsDriver{}, hdmi_driver()}) {
    driver.options += expect_test_picture();
    for (const auto& [late, words] : {std::pair<std::array<int, 3>, std::string>({0, 10, 0}, "lane1 is 25 ns behind"),
                                      {{20, 0, 0}, "lane0 is 50 ns behind"}}) {
      driver.late = late;
      const Result result = driver.run();
      expect_one_cause(result, words);
      EXPECT_EQ(result.rule("expect.image").status, "pass");
    }
  }
}

TEST(TmdsCauses, SyncsOnEveryLaneAndALaneThatStands) {
  const auto copy_syncs = [](TmdsWord& word) {
    if (word[1] == tmds_control(false, false)) word[1] = word[2] = word[0];
  };
  expect_one_cause(with_each_word({}, copy_syncs).run(), "as well as on lane 0");
  expect_one_cause(with_each_word({}, [](TmdsWord& word) { word[2] = 0; }).run(), "lane2 never moved");
}

}  // namespace
}  // namespace psim::test
