// format-1/ has files that the first release wrote for the benches of tb/faults. They are never refreshed.
#include "support/workspace.hpp"

namespace psim::test {
namespace {

const Path kFormat1 = kSource / "tb/regress/format-1";

using StoredFormats = Workspace;

TEST_F(StoredFormats, GoldensAndHistoryOfFormatOneStillServe) {
  std::filesystem::copy(kFormat1 / "history", path("history"));
  const Finished night = panelsim({"regress", kSource / "tb/faults", "--golden", kFormat1 / "waves", "--history",
                                   "history", "--strict", "--out", "night"});
  EXPECT_THAT(night, Exits(0));
  EXPECT_THAT(night.output, Not(HasSubstr("warning")));
  EXPECT_THAT(read("night/index.html"), HasSubstr("Since the night before: 0 newly broken, 0 fixed"));
}

TEST_F(StoredFormats, AReportStillHasEveryFieldOfFormatOne) {
  ASSERT_THAT(run(kLcdBench, {"--set", "inputs.width=2"}), Exits(1));
  const Json was = parse_json(read_file(kFormat1 / "report.json")).flatten();
  const Json is = report().flatten();
  ASSERT_GT(was.size(), 100U);
  for (const auto& [field, value] : was.items()) {
    ASSERT_TRUE(is.contains(field)) << field;
    EXPECT_TRUE(value.is_string() ? is[field].is_string() : is[field] == value) << field;
  }
}

}  // namespace
}  // namespace psim::test
