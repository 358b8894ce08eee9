#include <fmt/format.h>

#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

struct SystemCCase {
  std::string part;
  std::string clock;
  /// In picoseconds: the period that the design is made for, and one that makes it break a rule.
  int clean;
  int faulty;
  int milliseconds;
  std::string pins;
};

/// What was shown, and each rule's result, but for the rules that need to know who drives a line.
Json comparable(const Json& report) {
  Json display = findings_of(report)["display"];
  for (const char* rule : {"i2c.contention", "i2c.stretch"}) display["rules"].erase(rule);

  return display;
}

class UnderSystemC : public Workspace, public ::testing::WithParamInterface<SystemCCase> {};

TEST_P(UnderSystemC, TheFindingsAreThoseOfADirectRun) {
  const SystemCCase& one = GetParam();
  for (const int period : {one.clean, one.faulty}) {
    const int status = period == one.clean ? 0 : 1;
    write("b.toml", fmt::format("[design]\nsources = ['{0}/rtl/*/*.sv', '{0}/tb/designs/split_five.sv']\ntop = "
                                "'split_five'\n[clocks]\n{1} = '{2}ps'\n{3}\n"
                                "[reset]\nport = 'rst_ni'\nactive = 'low'\n[run]\ntime = "
                                "'{4}ms'\n[displays.display]\npart = '{5}'\npins = {{ {6} }}\n",
                                kSource.string(), one.clock, period,
                                one.part == "lf1548" ? fmt::format("clk_bit_i = '{}ps'", period / 7) : "",
                                one.milliseconds, one.part, one.pins));
    ASSERT_THAT(run("b.toml"), Exits(status));
    const Finished systemc = program({Path(PANELSIM_BUILD) / "bin/systemc_bench", one.part, std::to_string(period),
                                      std::to_string(one.milliseconds), "sc"});
    ASSERT_THAT(systemc, Exits(status));
    EXPECT_EQ(comparable(report("sc")), comparable(report()));
    EXPECT_EQ(read("sc/display.png"), read("out/display.png"));
    for (const std::string& rule : broken_rules(report()["displays"]["display"]))
      EXPECT_THAT(systemc.output, HasSubstr("panelsim/" + rule));
  }
}

using LinksUnderSystemC = Workspace;

TEST_F(LinksUnderSystemC, EachModuleShowsWhatItWasSent) {
  ASSERT_THAT(program({Path(PANELSIM_BUILD) / "bin/systemc_bench", "links", "sc"}), ExitsSaying(0, "ID 858552"));
  const auto measured = [&](const std::string& name) {
    return report("sc/" + name)["displays"]["display"]["measured"];
  };
  for (const char* name : {"serial", "characters", "de"}) EXPECT_EQ(measured(name)["h_active"], 32) << name;
  EXPECT_EQ(read_png(path("sc/dual/display.png")).width, 64);
  EXPECT_EQ(read("sc/serial/display.png"), read("sc/characters/display.png"));
  for (const std::string name : {"spi", "parallel"})
    EXPECT_EQ(read_png(path("sc/" + name + "/display.png")).at(0, 0), 0xFF0000) << name;
  EXPECT_EQ(read_png(path("sc/oled/display.png")).at(5, 5), 0xFFFFFF);
}

const std::string kCharacterPins =
    "e1 = 'e1_o', e2 = 'e2_o', rs = 'rs_o', rw = 'rw_o', db = { in = 'db_i', out = 'db_o', enable = 'db_oe_o' }";

INSTANTIATE_TEST_SUITE_P(
    Modules, UnderSystemC,
    ::testing::Values(
        SystemCCase{"l150x3m", "clk_ttl_i", 30'768, 24'000, 17,
                    "clk = 'ttl_clk_o', hsync = 'hsync_o', vsync = 'vsync_o', de = 'de_o', ro = 'ro_o', go = 'go_o', "
                    "bo = 'bo_o', re = 're_o', ge = 'ge_o', be = 'be_o'"},
        SystemCCase{"lf1548", "clk_pixel_i", 15'400, 15'568, 17,
                    "clk = 'lvds_clk_o', lane0 = 'lane0_o', lane1 = 'lane1_o', lane2 = 'lane2_o'"},
        SystemCCase{"acm4004e", "clk_lcd_i", 50'000, 36'000, 62, kCharacterPins},
        SystemCCase{"ksecb4004", "clk_lcd_i", 50'000, 44'000, 62, kCharacterPins},
        SystemCCase{"jhb7019a", "clk_i2c_i", 100'000, 80'000, 4,
                    "scl = { in = 'scl_i', enable = 'scl_pull_o' }, sda = { in = 'sda_i', enable = 'sda_pull_o' }"}),
    [](const auto& test) { return test.param.part; });

}  // namespace
}  // namespace psim::test
