// Every rule with one run that is exactly on its limit, and one that is just past it. The figures are typed in from the
// datasheets, not read from the part files.
#include <fmt/format.h>

#include "catalogue.hpp"
#include "models/rule_cases.hpp"
#include "system/files.hpp"

namespace psim::test {
namespace {

void add_power(Cases& cases) {
  // The lamp comes on as the signals start, and all three go off together, each but for the step under test.
  for (const std::string step : {"supply_to_signals", "signals_to_lamp", "signals_to_supply_off", "off_time"}) {
    cases.push_back({"power.sequence", step, [step](int past) {
                       panelsim::Display display("video", {{"vdd", 1}, {"backlight", 1}}, step + " = '1ms'");
                       const auto then = [&](const std::string& name, const std::string& pin, int level) {
                         display.wait(name == step ? 1ms - Ps(past) : Ps(2ms));
                         display.set(pin, level);
                       };
                       then("", "vdd", 1);
                       then("supply_to_signals", "hsync", 1);
                       then("signals_to_lamp", "backlight", 1);
                       then("", "backlight", 0);
                       then("", "hsync", 0);
                       then("signals_to_supply_off", "vdd", 0);
                       then("off_time", "vdd", 1);
                       display.wait(1us);
                       return display.finish();
                     }});
  }
  cases.push_back({"power.sequence", "signal_before_supply", [](int past) {
                     panelsim::Display display("hd44780-16x2", {{"vdd", 1}});
                     display.at(1ms - Ps(past));
                     display.set("rs", 1);
                     display.at(1ms);
                     display.set("vdd", 1);
                     display.wait(1us);
                     return display.finish();
                   }});
}

const Cases& rule_cases() {
  static const Cases cases = [] {
    Cases all;
    for (const auto add :
         {add_bus_cases, add_video_cases, add_tmds_cases, add_spi_cases, add_dcs_cases, add_ssd1306_cases, add_power})
      add(all);
    return all;
  }();
  return cases;
}

class EveryRule : public ::testing::TestWithParam<Rule> {};

TEST_P(EveryRule, PassesOnItsLimitAndFiresJustPastIt) {
  const std::string name(info(GetParam()).name);
  int count = 0;
  for (const RuleCase& one : rule_cases()) {
    if (one.rule != name) continue;
    SCOPED_TRACE(one.label);
    ++count;
    const Result on = one.run(0);
    const Result past = one.run(1);
    EXPECT_EQ(on.rule(name).status, "pass") << on.findings();
    EXPECT_EQ(past.rule(name).status, info(GetParam()).severity == Severity::fail ? "fail" : "warn") << past.findings();
  }
  EXPECT_GT(count, 0) << "the rule has no case";
}

TEST(Rules, EachIsDocumented) {
  const std::string page = read_file(PANELSIM_SOURCE "/docs/rules.md");
  for (const Rule one : all_rules()) {
    const RuleInfo& rule = info(one);
    EXPECT_THAT(page, ::testing::HasSubstr(fmt::format("### `{}`", rule.name)));
    for (const std::string_view text : {rule.meaning, rule.source, rule.fix})
      EXPECT_TRUE(text.size() > 8 && text.ends_with('.')) << text;
  }
}

/// A bus is no display. Its rules have their cases in tb/bus.
std::vector<Rule> rules_of_displays() {
  std::vector<Rule> rules = all_rules();
  std::erase_if(rules, [](Rule rule) { return rule.table == kBusRules; });
  return rules;
}

INSTANTIATE_TEST_SUITE_P(Table, EveryRule, ::testing::ValuesIn(rules_of_displays()), [](const auto& test) {
  std::string name(psim::info(test.param).name);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '.' || c == '-'; }, '_');
  return name;
});

}  // namespace
}  // namespace psim::test
