#include <gtest/gtest-spi.h>

#include "support/drivers.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

namespace fs = std::filesystem;

class Package : public Workspace {
 protected:
  Package() {
    fs::copy(kSource / "tb/package/outside", path("outside"));
    for (const char* file : {"hasty_lcd.sv", "hasty_lcd.toml"}) fs::copy(kSource / "tb/faults" / file, path("outside"));
  }

  void build_and_test_outside(const std::string& option) const {
    // A sanitized library needs its runtime in the program that uses it.
    const std::string flags = std::string(PANELSIM_SANITIZE).empty() ? "" : "-fsanitize=" PANELSIM_SANITIZE;
    ASSERT_THAT(program({"cmake", "-S", "outside", "-B", "built", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=Debug",
                         "-DCMAKE_CXX_FLAGS_DEBUG=", "-DCMAKE_EXE_LINKER_FLAGS=" + flags, option}),
                Exits(0));
    ASSERT_THAT(program({"cmake", "--build", "built"}), Exits(0));
    EXPECT_THAT(program({"ctest", "--test-dir", "built", "--output-on-failure"}),
                ExitsSaying(0, "0 tests failed out of 2"));
  }
};

TEST_F(Package, AnInstallationCanBeMovedAndIsFoundByCmake) {
  ASSERT_THAT(program({"cmake", "--install", PANELSIM_BUILD, "--prefix", path("first")}), Exits(0));
  fs::rename(path("first"), path("moved here"));
  for (const char* file : {"share/man/man1/panelsim.1", "share/bash-completion/completions/panelsim",
                           "share/panelsim/parts/lf1548.toml", "share/panelsim/stand_ins/xilinx/ODDR.sv"}) {
    EXPECT_TRUE(exists(std::string("moved here/") + file)) << file;
  }
  // The source and build trees are hidden where the system allows that. In any case nothing installed may name them.
  std::vector<std::string> command{"env", "PANELSIM_CACHE=" + path("cache").string(), path("moved here/bin/panelsim"),
                                   "run", "outside/hasty_lcd.toml"};
  const std::vector<std::string> hide{
      "unshare",      "--map-root-user",
      "--mount",      "sh",
      "-c",           R"(mount -t tmpfs none "$0" && mount -t tmpfs none "$1" && shift && exec "$@")",
      PANELSIM_BUILD, kSource};
  std::vector<std::string> probe = hide;
  probe.emplace_back("true");
  if (program(probe).status == 0) command.insert(command.begin(), hide.begin(), hide.end());
  EXPECT_THAT(program(command), ExitsSaying(0, "│fine"));
  for (const auto& entry : fs::recursive_directory_iterator(path("moved here"))) {
    const bool may_have_debug_paths = !std::string(PANELSIM_SANITIZE).empty();
    EXPECT_TRUE(!entry.is_regular_file() || may_have_debug_paths ||
                read_file(entry.path()).find(kSource.string() + "/") == std::string::npos)
        << entry.path();
  }
  build_and_test_outside("-DCMAKE_PREFIX_PATH=" + path("moved here").string());
}

TEST_F(Package, FetchContentBuildsItFromAGitUrl) {
  make_folder(path("repository"));
  for (const char* part :
       {"CMakeLists.txt", "README.md", "LICENSE", "cmake", "models", "sim", "rtl", "docs", "packaging"})
    fs::copy(kSource / part, path("repository") / part, fs::copy_options::recursive);
  ASSERT_THAT(program({"git", "init", "--initial-branch=main", "repository"}), Exits(0));
  ASSERT_THAT(program({"git", "-C", "repository", "add", "."}), Exits(0));
  ASSERT_THAT(program({"git", "-C", "repository", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit",
                       "-m", "Copy the tree"}),
              Exits(0));
  build_and_test_outside("-DPANELSIM_GIT=file://" + path("repository").string());
}

TEST_F(Package, TheDebianPackageHasAProgramThatRuns) {
  ASSERT_THAT(program({"cpack", "--config", Path(PANELSIM_BUILD) / "CPackConfig.cmake", "-B", path("deb")}), Exits(0));
  const auto package = std::find_if(fs::directory_iterator(path("deb")), fs::directory_iterator(),
                                    [](const auto& entry) { return entry.path().extension() == ".deb"; });
  EXPECT_THAT(program({"dpkg-deb", "--field", package->path(), "Depends"}), ExitsSaying(0, "verilator"));
  ASSERT_THAT(program({"dpkg-deb", "--extract", package->path(), "root"}), Exits(0));
  EXPECT_THAT(program({path("root/usr/bin/panelsim"), "run", kLcdBench}), Exits(0));
}

TEST(Matchers, AFailurePrintsTheFindings) {
  LcdDriver lcd;
  lcd.timing.width = 20ns;
  lcd.init();
  lcd.write("a");
  const Result result = lcd.finish();
  EXPECT_THAT(result, panelsim::BreaksRule("hd44780.e-width"));
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(result, panelsim::HasNoViolations()), "E was high for 20 ns");
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(result, panelsim::ShowsText({"b"})), "which shows { \"a\", \"\" }");
  EXPECT_NONFATAL_FAILURE(EXPECT_THAT(result, panelsim::MatchesPicture(PANELSIM_SOURCE "/tb/benches/card.png")),
                          "differs from the 1024x768 one");
}

TEST(Library, MisuseIsAnErrorThatNamesTheCause) {
  using ::testing::ThrowsMessage;
  EXPECT_THAT([] { panelsim::Display("acm4004"); },
              ThrowsMessage<panelsim::Error>(HasSubstr("did you mean 'acm4004e'?")));
  EXPECT_THAT(
      [] {
        panelsim::Display("acm4004e", {{"db", 5}});
      },
      ThrowsMessage<panelsim::Error>(HasSubstr("takes 4 or 8")));
  EXPECT_THAT([] { panelsim::Display("acm4004e").set("rw", 1); },
              ThrowsMessage<panelsim::Error>(HasSubstr("not connected")));
  EXPECT_THAT([] { panelsim::Display("acm4004e").wait(-1ns); },
              ThrowsMessage<panelsim::Error>(HasSubstr("time cannot go back")));
}

}  // namespace
}  // namespace psim::test
