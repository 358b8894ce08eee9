#include <gmock/gmock.h>

#include "core/measured.hpp"
#include "report/told_findings.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

class Causes : public ::testing::Test {
 protected:
  void violate(Rule rule, const std::string& message) {
    ledger.require(rule, false, {1_ms, 1_ms}, [&] { return Words{message, "", "mend " + message}; });
  }
  std::vector<std::vector<std::string>> told() {
    outcome.rules = ledger.results();
    std::vector<std::vector<std::string>> all;
    for (const Told& one : told_findings(outcome)) all.push_back(one.lines());
    return all;
  }

  Observer nobody;
  Ledger ledger{{kImageRules, kRunRules}, {{{Rule::run_no_activity}, "known"}}, {}, nobody};
  Outcome outcome;
};

TEST_F(Causes, ACauseComesFirstWithItsSymptomsUnderItAndNoStatusChanges) {
  violate(Rule::run_blank, "dark");
  violate(Rule::expect_image, "wrong");
  ledger.blame({Rule::run_blank, Rule::expect_image, Rule::run_flicker}, Words{"swapped", "", "swap back"});
  EXPECT_THAT(told(), ElementsAre(ElementsAre("at 1.000000 ms: swapped [expect.image]", "swap back",
                                              "so at 1.000000 ms: wrong [expect.image]",
                                              "so at 1.000000 ms: dark [run.blank]")));
  EXPECT_EQ(outcome.rules[1].status, Status::warn);
}

TEST_F(Causes, NothingIsFoldedUnderARuleThatHeldOrIsWaived) {
  violate(Rule::run_no_activity, "idle");
  violate(Rule::expect_image, "wrong");
  violate(Rule::run_blank, "dark");
  ledger.blame({Rule::run_no_activity, Rule::expect_image, Rule::run_blank});
  ledger.blame({Rule::run_flicker, Rule::expect_image, Rule::run_blank});
  EXPECT_EQ(told().size(), 3U);
}

TEST_F(Causes, ALaterMistakeTakesInAnEarlierOneWhole) {
  for (const Rule rule : {Rule::expect_image, Rule::run_blank, Rule::run_unknown_value})
    violate(rule, std::string(info(rule).name));
  ledger.blame({Rule::expect_image, Rule::run_blank});
  ledger.blame({Rule::run_unknown_value, Rule::expect_image});
  ledger.blame({Rule::expect_image, Rule::run_unknown_value});
  ASSERT_EQ(told().size(), 1U);
  EXPECT_THAT(told()[0], ::testing::SizeIs(4));
}

TEST(Quantities, HaveWordsAndUnits) {
  const auto text = [](const char* key, const Value& value) {
    return plain_quantity(key, value).name + "=" + plain_quantity(key, value).text;
  };
  EXPECT_THAT((std::vector{text("clock_hz", 65e6), text("backlight_duty", 0.25), text("write_strobes", std::int64_t{8}),
                           text("lamp", true)}),
              ElementsAre("clock rate=65 MHz", "backlight duty=25 %", "write strobes=8", "lamp=yes"));
}

}  // namespace
}  // namespace psim::test
