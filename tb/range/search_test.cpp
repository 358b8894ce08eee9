// The search, against made-up designs whose ranges are known.
#include "range/search.hpp"

#include <gtest/gtest.h>

#include <random>

namespace psim::test {
namespace {

/// A rule that holds where its margin is not negative. Without `has_figure` the search is not told the margin.
struct MadeUpRule {
  std::string name;
  std::function<double(double)> margin;
  bool has_figure = true;
  bool inverse = false;
};

MadeUpRule at_least(double end, bool has_figure = true) {
  return {"low", [=](double x) { return x - end; }, has_figure};
}
MadeUpRule at_most(double end, bool has_figure = true) {
  return {"high", [=](double x) { return end - x; }, has_figure};
}

class RangeSearch : public ::testing::Test {
 protected:
  void search(const Axis& axis, std::optional<double> own, const std::vector<MadeUpRule>& rules, int jobs = 1) {
    runs = rounds = 0;
    found = search_range(axis, own, jobs, [&](const std::vector<double>& values) {
      std::vector<Point> points;
      for (const double value : values) {
        EXPECT_TRUE(value >= axis.from && value <= axis.to) << value;
        EXPECT_TRUE(axis.kind != ValueKind::whole || value == std::round(value)) << value;
        points.push_back(judge(value, rules));
      }
      runs += static_cast<int>(values.size());
      ++rounds;
      return points;
    });
  }

  static Point judge(double value, const std::vector<MadeUpRule>& rules) {
    Point point{value};
    for (const MadeUpRule& rule : rules) {
      const double margin = rule.margin(value);
      if (rule.has_figure)
        point.figures.push_back({"lcd", rule.name, Unit::none, {margin, Limit::kNone}, 1, rule.inverse});
      if (margin < 0) point.failures.push_back({"lcd", rule.name, {"broken"}});
    }
    point.verdict = point.failures.empty() ? Verdict::pass : Verdict::fail;
    return point;
  }

  /// The end is inside `exact` by no more than 0.1 %, and the rule of that name ends it, or none.
  void expect_end(std::size_t side, double exact, const std::string& rule) const {
    ASSERT_TRUE(found.ends);
    const RangeEnd& end = (*found.ends)[side];
    const double inside = side == 0 ? end.value - exact : exact - end.value;
    EXPECT_GE(inside, 0) << end.value;
    EXPECT_LE(inside, std::abs(end.value) / 1000) << end.value;
    EXPECT_EQ(end.cause ? end.cause->rule : "", rule);
  }

  const Axis rates{ValueKind::rate, 1e6, 500e6};
  FoundRange found;
  int runs = 0;
  int rounds = 0;
};

TEST_F(RangeSearch, LinearMarginsNeedOneGuess) {
  search(rates, 50e6, {at_least(31.4159e6), at_most(77.7777e6)});
  expect_end(0, 31.4159e6, "low");
  expect_end(1, 77.7777e6, "high");
  // The start, a step and a pair on each side, and the checks between.
  EXPECT_LE(runs, 7 + 7);
  EXPECT_EQ(rounds, 4);
}

TEST_F(RangeSearch, InverseMarginsAreFoundWithOrWithoutAHint) {
  for (const bool hint : {true, false}) {
    search(rates, 20e6, {{"width", [](double f) { return 12e12 / f - 230e3; }, true, hint}});
    expect_end(0, 1e6, "");
    expect_end(1, 12e12 / 230e3, "width");
    EXPECT_LE(runs, hint ? 14 : 17);
  }
}

TEST_F(RangeSearch, AMarginWithABendIsFollowedFromTheFarSide) {
  const auto busy = [](double f) { return std::min(102e6 - 37e6 * 270e3 / f, 2160e6 - 1520e6 * 270e3 / f); };
  search({ValueKind::rate, 27e3, 2700e3}, 270e3, {{"busy", busy, true, true}});
  expect_end(0, 190e3, "busy");
  EXPECT_LE(runs, 17);
  search({ValueKind::whole, 2000, 65535}, 21600, {{"busy", [](double n) { return std::min(731.0, n - 15199); }}});
  EXPECT_EQ((*found.ends)[0].value, 15199);
  EXPECT_LE(runs, 16);
}

TEST_F(RangeSearch, SteppedMarginsFallBackToBisection) {
  search(rates, 50e6, {{"stairs", [](double f) { return 17 - std::ceil(f / 7e6); }}});
  expect_end(1, 119e6, "stairs");
  EXPECT_LE(runs, 32);
}

TEST_F(RangeSearch, RulesWithoutFiguresAreBisectedOnAllCores) {
  const std::vector<MadeUpRule> rules{at_least(31.4159e6, false), at_most(77.7777e6, false)};
  for (const auto& [jobs, most_rounds] : {std::pair(1, 16), {16, 8}}) {
    search(rates, 50e6, rules, jobs);
    expect_end(0, 31.4159e6, "low");
    expect_end(1, 77.7777e6, "high");
    EXPECT_LE(rounds, most_rounds);
    EXPECT_LE(runs, jobs == 1 ? 36 : jobs * most_rounds);
  }
}

TEST_F(RangeSearch, AHoleInsideShrinksTheRange) {
  search(rates, 50e6,
         {at_least(40e6), at_most(200e6), {"hole", [](double f) { return std::abs(f - 105e6) - 15e6; }, false}});
  expect_end(0, 40e6, "low");
  expect_end(1, 90e6, "hole");
  EXPECT_LE(runs, 28);
}

TEST_F(RangeSearch, WholeNumbersEndExactly) {
  search({ValueKind::whole, 0, 1e6}, 108000, {at_least(75999)});
  EXPECT_EQ((*found.ends)[0].value, 75999);
  EXPECT_LE(runs, 14);
  search({ValueKind::whole, 0, 256}, 2, {at_most(23, false)});
  expect_end(0, 0, "");
  expect_end(1, 23, "high");
  EXPECT_LE(runs, 20);
  search({ValueKind::whole, 0, 15}, 2, {{"odd one", [](double n) { return n == 10 ? -1 : 1; }, false}});
  expect_end(1, 9, "odd one");
}

TEST_F(RangeSearch, ADelayMayEndBelowZeroOrAtIt) {
  search({ValueKind::time, -1e7, 1e7}, 0, {at_least(-60e3), at_most(0, false)});
  expect_end(0, -60e3, "low");
  expect_end(1, 0, "high");
  EXPECT_LE(runs, 28);
}

TEST_F(RangeSearch, OfTwoRulesThatBreakTogetherTheNearerEndsIt) {
  search(rates, 50e6, {{"later", [](double f) { return 60.002e6 - f; }}, at_most(60.001e6)});
  expect_end(1, 60.001e6, "high");
}

TEST_F(RangeSearch, AFailingStartHasNoRangeUnlessItIsLeftOut) {
  const std::vector<MadeUpRule> rules{at_least(10e6), at_most(20e6)};
  search(rates, 50e6, rules);
  EXPECT_FALSE(found.ends);
  EXPECT_EQ(runs, 1);
  for (const std::optional<double> own : {std::optional(50e6), std::optional<double>()}) {
    search({ValueKind::rate, 1e6, 40e6}, own, rules);
    expect_end(0, 10e6, "low");
    expect_end(1, 20e6, "high");
  }
  search({ValueKind::rate, 30e6, 40e6}, 50e6, rules);
  EXPECT_FALSE(found.ends);
}

TEST_F(RangeSearch, MisleadingMarginsCostRunsButNotTheAnswer) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> share(0, 1);
  for (int trial = 0; trial < 200; ++trial) {
    const double low = part_way(1.1e6, 50e6, share(random));
    const double high = part_way(50e6, 490e6, share(random));
    const auto noisy = [&](double x) { return (x >= low && x <= high ? 1 : -1) * (0.01 + share(random)); };
    search({trial % 2 == 0 ? ValueKind::rate : ValueKind::whole, 1e6, 500e6}, 50e6, {{"noisy", noisy}}, 1 + trial % 3);
    expect_end(0, low, "noisy");
    expect_end(1, high, "noisy");
    EXPECT_LE(runs, 70);
  }
}

}  // namespace
}  // namespace psim::test
