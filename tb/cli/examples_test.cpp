#include "support/workspace.hpp"

namespace psim::test {
namespace {

class Example : public Workspace, public ::testing::WithParamInterface<std::string> {};

TEST_P(Example, PassesWithoutAWarningAndShowsWhatItShould) {
  ASSERT_THAT(run((kSource / "tb" / (GetParam() + ".toml")).string(), {"--strict"}), Exits(0));
  const Json displays = report()["displays"];
  for (const auto& [name, display] : displays.items()) {
    const Json& rules = display["rules"];
    EXPECT_EQ(rules[rules.contains("expect.image")  ? "expect.image"
                    : rules.contains("expect.text") ? "expect.text"
                                                    : "expect.segments"]["status"],
              "pass");
    EXPECT_TRUE(exists("out/" + name + ".png"));
  }
}

INSTANTIATE_TEST_SUITE_P(Reference, Example,
                         ::testing::Values("benches/xga", "benches/l150x3m", "benches/lf1548", "benches/acm4004e",
                                           "benches/ksecb4004", "benches/jhb7019a", "benches/dvi", "benches/st7789",
                                           "examples/power", "examples/all_five"),
                         [](const auto& test) { return Path(test.param).filename().string(); });

}  // namespace
}  // namespace psim::test
