#include <fmt/format.h>

#include <set>

#include "regress/golden.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using Edits = std::vector<std::pair<std::string, std::string>>;

class Regress : public Workspace {
 protected:
  Finished regress(std::vector<std::string> more = {}) const {
    more.insert(more.begin(), {"regress", "suite", "--out", "night"});
    return panelsim(more);
  }

  void lcd(const Edits& edits = {}, const std::string& name = "lcd") const {
    copy_bench("faults/hasty_lcd.toml", "suite/" + name + ".toml", edits);
  }

  /// Five benches, of which one fails, one has changed and one cannot be read.
  void mixed_suite() const {
    lcd({{"[run]", "[sweep]\ninputs.word = ['one', 'two']\n[run]"}});
    lcd({}, "deep/changed");
    ASSERT_THAT(regress({"--update"}), Exits(0));
    lcd({{"width = 5", "width = 4"}}, "deep/changed");
    lcd({{"width = 5", "width = 1"}}, "failing");
    lcd({{"[run]", "[run"}}, "unreadable");
  }
};

TEST_F(Regress, TheGoldensOfTheReferenceRtlStillHold) {
  EXPECT_THAT(panelsim({"regress", kSource / "tb/benches", "--golden", kSource / "waves", "--strict"}),
              ExitsSaying(0, "10 passed"));
  for (const auto& entry : std::filesystem::directory_iterator(kSource / "waves"))
    EXPECT_LT(entry.file_size(), 1'000'000) << entry.path();
}

TEST_F(Regress, ABenchWithNoGoldenFailsAndOnlyUpdateWritesOne) {
  lcd();
  EXPECT_THAT(regress(), ExitsSaying(1, "there is no golden waves/lcd.fst"));
  EXPECT_FALSE(exists("waves"));
  EXPECT_THAT(regress({"--update"}), ExitsSaying(0, "a new golden was written"));
  const std::string golden = read("waves/lcd.fst");
  EXPECT_THAT(regress(), Exits(0));
  EXPECT_THAT(program({"fst2vcd", "waves/lcd.fst"}), ExitsSaying(0, " db [7:0] "));
  std::filesystem::remove_all(path("waves"));
  EXPECT_THAT(regress({"--update"}), Exits(0));
  EXPECT_EQ(read("waves/lcd.fst"), golden);
}

TEST_F(Regress, CatchesALegalOneClockChangeOfE) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  lcd({{"width = 5", "width = 4"}});
  const Finished night = regress();
  EXPECT_THAT(night, ExitsSaying(1, "lcd: E is 100 ns shorter from the third write on"));
  EXPECT_THAT(night.output, HasSubstr("the text is the same"));
  EXPECT_THAT(night.output, HasSubstr("the margin of hd44780.e-width is 170 ns; it was 270 ns"));
  EXPECT_THAT(read("night/benches/lcd/diff.gtkw"), HasSubstr("golden.panelsim.lcd.e\n@28\nnow.panelsim.lcd.e"));
  EXPECT_THAT(regress({"--update"}), ExitsSaying(0, "E is 100 ns shorter"));
  EXPECT_THAT(regress(), Exits(0));
}

TEST_F(Regress, WithTheSamePinsAMovedLimitIsToldAndFailsOnlyIfItIsBroken) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  lcd({{"[displays.lcd]", "[displays.lcd]\nlimits.e_width = '450ns'"}});
  EXPECT_THAT(regress({"--strict"}),
              ExitsSaying(0, "the margin of hd44780.e-width is 50 ns; it was 270 ns; the pins are the same"));
  lcd({{"[displays.lcd]", "[displays.lcd]\nlimits.e_width = '501ns'"}});
  EXPECT_THAT(regress(), ExitsSaying(1, "E was high for 500 ns"));
}

TEST_F(Regress, TellsAChangedTimingInWordsBeforeWhatFollowsFromIt) {
  const auto video = [&](int extra) {
    copy_bench(
        "faults/small_video.toml", "suite/v.toml",
        {{"[clocks]",
          fmt::format("[inputs]\nextra = {}\n[[waivers]]\nrule = 'video.*'\nreason = 'none'\n[clocks]", extra)}});
  };
  video(1);
  ASSERT_THAT(regress({"--update"}), Exits(0));
  video(0);
  const std::string night = regress().output;
  EXPECT_LT(night.find("the horizontal back porch is 8 clocks; it was 9 clocks"),
            night.find("the first edge that differs"));
  EXPECT_LT(night.find("the first edge that differs"), night.find("video.h-total is pass; it was waived"));
  EXPECT_THAT(night, HasSubstr("video.h-total is pass"));
}

TEST_F(Regress, CatchesOneChangedPixel) {
  const auto video = [&](int pixels) {
    copy_bench("faults/small_video.toml", "suite/v.toml",
               {{"[clocks]", fmt::format("[inputs]\npoked = {}\n[run]\nframes = 3\n[clocks]", pixels)}});
  };
  video(0);
  ASSERT_THAT(regress({"--update"}), Exits(0));
  video(1);
  EXPECT_THAT(regress(), ExitsSaying(1, "screen: frame 2, line 7, pixel 17: #000000, was #00AA00"));
  video(9);
  EXPECT_THAT(regress(), ExitsSaying(1, "frame 2, line 7, pixels 17 to 25"));
}

TEST_F(Regress, CatchesOneChangedSegment) {
  const Edits plain{{"expect.segments", "# "}, {"[false, true]", "[false]"}};
  copy_bench("benches/jhb7019a.toml", "suite/s.toml", plain);
  ASSERT_THAT(regress({"--update"}), Exits(0));
  copy_bench("benches/jhb7019a.toml", "suite/s.toml", {plain[0], plain[1], {"0b0101", "0b0111"}});
  EXPECT_THAT(regress(), ExitsSaying(1, "segment 30 on backplane 1 is now on"));
}

TEST_F(Regress, ABenchMayAllowAToleranceAShiftOrAnyTiming) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  const std::pair<std::string, std::string> shorter{"width = 5", "width = 4"};
  const std::pair<std::string, std::string> later{"[inputs]", "length = '10us'\n[inputs]"};
  const std::pair<std::string, std::string> other_text{"fine", "fire"};
  for (const auto& [allowed, change, status] : {std::tuple("tolerance = '100ns'", shorter, 0),
                                                {"tolerance = '99ns'", shorter, 1},
                                                {"allow_shift = true", later, 0},
                                                {"allow_shift = true", shorter, 1},
                                                {"", later, 1},
                                                {"compare = 'content'", shorter, 0},
                                                {"compare = 'content'", other_text, 1}}) {
    lcd({change, {"[run]", fmt::format("[regress]\n{}\n[run]", allowed)}});
    EXPECT_THAT(regress(), Exits(status)) << allowed << " with " << change.second;
  }
}

TEST_F(Regress, UpdateRefusesUnexpectedFailuresAndExpectedOnesMustHappen) {
  const std::pair<std::string, std::string> breaks{"[run]", "[regress]\nbreaks = ['hd44780.e-width']\n[run]"};
  lcd({{"width = 5", "width = 2"}});
  EXPECT_THAT(regress({"--update"}), ExitsSaying(1, "the golden was not written"));
  EXPECT_FALSE(exists("waves/lcd.fst"));
  lcd({{"width = 5", "width = 2"}, breaks});
  EXPECT_THAT(regress({"--update"}), Exits(0));
  EXPECT_THAT(regress(), Exits(0));
  lcd({breaks});
  EXPECT_THAT(regress(), ExitsSaying(1, "expected to break hd44780.e-width, but does not"));
}

TEST_F(Regress, ADamagedGoldenIsAnErrorThatNamesIt) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  std::string golden = read("waves/lcd.fst");
  write("waves/lcd.fst", golden.substr(0, golden.size() / 2));
  EXPECT_THAT(regress(), ExitsSaying(2, "waves/lcd.fst: the golden is damaged"));
  golden[400] ^= 1;
  write("waves/lcd.fst", golden);
  EXPECT_THAT(regress(), ExitsSaying(2, "waves/lcd.fst: the golden is damaged: its checksum is wrong"));
  write("pins", "");
  write_golden(path("waves/lcd.fst"), path("pins"), {{"format", 2}});
  EXPECT_THAT(regress({"--update"}), ExitsSaying(2, "from a newer panelsim"));
  std::filesystem::rename(path("waves"), path("undamaged"));
  EXPECT_THAT(regress({"--update", "--golden", "undamaged"}), ExitsSaying(2, "from a newer panelsim"));
  write("waves/lcd.fst", golden);
  EXPECT_THAT(regress({"--update"}), ExitsSaying(0, "the old golden was damaged"));
}

TEST_F(Regress, ABenchThatIsLostOrEmptiedIsNamed) {
  lcd();
  lcd({}, "other");
  ASSERT_THAT(regress({"--update"}), Exits(0));
  write("suite/other.toml", "");
  EXPECT_THAT(regress(), ExitsSaying(2, "suite/other.toml: 'design' is missing"));
  std::filesystem::remove(path("suite/other.toml"));
  EXPECT_THAT(regress(), ExitsSaying(0, "warning: no bench of this run has this golden in waves: other"));
  EXPECT_THAT(read("night/index.html"), HasSubstr("this golden in waves: other"));
}

TEST_F(Regress, AUsersFilesInTheOutputFolderAreKept) {
  lcd();
  write("night/benches/lcd/mine.sv", "mine");
  EXPECT_THAT(regress({"--update"}), Exits(0));
  EXPECT_EQ(read("night/benches/lcd/mine.sv"), "mine");
}

TEST_F(Regress, ACrashOrAHangCostsOnlyItsBench) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  lcd({{"width = 5", "mishap = 5"}}, "exits");
  lcd({{"width = 5", "mishap = 4"}}, "crashes");
  lcd({{"width = 5", "mishap = 2"}, {"[run]", "[regress]\ntime_limit = '1s'\n[run]"}}, "hangs");
  const Finished night = regress();
  EXPECT_THAT(night, ExitsSaying(2, "1 passed, 0 failed, 3 could not be judged"));
  EXPECT_THAT(night.output, HasSubstr("passed its time limit of 1 s"));
}

TEST_F(Regress, TheMorningReportPutsFailuresFirstAndKnowsWhatIsNew) {
  lcd({}, "a <b>");
  lcd({}, "z");
  ASSERT_THAT(regress({"--update"}), Exits(0));
  lcd({{"width = 5", "width = 4"}}, "a <b>");
  ASSERT_THAT(regress({"--history", "nights"}), Exits(1));
  lcd({}, "a <b>");
  lcd({{"width = 5", "width = 4"}}, "z");
  ASSERT_THAT(regress({"--history", "nights"}), Exits(1));
  const std::string page = read("night/index.html");
  EXPECT_THAT(page, HasSubstr("1 newly broken, 1 fixed"));
  EXPECT_LT(page.find("benches/z/report.html"), page.find("benches/a%20%3Cb%3E/report.html\">a &lt;b&gt;"));
  EXPECT_THAT(page, HasSubstr("the margin of hd44780.e-width over the nights"));
  EXPECT_THAT(read("night/junit.xml"), HasSubstr("tests=\"2\" failures=\"1\""));
}

TEST_F(Regress, ShardsMergeToTheLocalResultAndAMissingOneIsAnError) {
  mixed_suite();
  ASSERT_THAT(regress(), ExitsSaying(2, "2 passed, 2 failed, 1 could not be judged"));
  for (const std::string shard : {"1", "2", "3"})
    panelsim({"regress", "suite", "--shard", shard + "/3", "--out", "shard" + shard});
  EXPECT_THAT(panelsim({"merge", "shard1", "shard2", "shard3", "--out", "merged"}), Exits(2));
  EXPECT_EQ(read("merged/regress.json"), read("night/regress.json"));
  EXPECT_TRUE(exists("merged/benches/deep/changed/diff.gtkw"));
  EXPECT_THAT(panelsim({"merge", "shard1", "shard2", "--out", "merged"}), ExitsSaying(2, "shard 3/3 is missing"));
}

TEST_F(Regress, AKilledShardIsAnError) {
  lcd();
  ASSERT_THAT(regress({"--update"}), Exits(0));
  ASSERT_THAT(regress({"--shard", "1/1"}), Exits(0));
  lcd({{"width = 5", "mishap = 2"}});
  program({"timeout", "-s", "KILL", "1", kProgram, "regress", "suite", "--out", "night", "--shard", "1/1"});
  EXPECT_THAT(panelsim({"merge", "night", "--out", "night"}), ExitsSaying(2, "shard 1/1 did not finish"));
}

TEST_F(Regress, ARealSlurmGivesTheLocalResult) {
  mixed_suite();
  ASSERT_THAT(regress(), Exits(2));
  EXPECT_THAT(program({kSource / "scripts/with-slurm", kProgram, "regress", "suite", "--slurm", "--shards", "2",
                       "--out", "cluster"}),
              ExitsSaying(2, "2 passed, 2 failed"));
  EXPECT_EQ(read("cluster/regress.json"), read("night/regress.json"));
}

TEST_F(Regress, KillingAnUpdateAtAnyPointLeavesEveryGoldenWhole) {
  const auto suite = [&](int width) {
    lcd({{"width = 5", fmt::format("width = {}", width)}, {"[run]", "[sweep]\ninputs.word = ['a', 'b', 'c']\n[run]"}});
  };
  std::map<std::string, std::set<std::string>> whole;
  for (const int width : {4, 5}) {
    suite(width);
    ASSERT_THAT(regress({"--update"}), Exits(0));
    for (const auto& entry : std::filesystem::directory_iterator(path("waves")))
      whole[entry.path()].insert(read_file(entry.path()));
  }
  for (int milliseconds = 5; milliseconds < 400; milliseconds += 15) {
    suite(4 + milliseconds % 2);
    program({"timeout", "-s", "KILL", fmt::format("{:.3f}", milliseconds / 1000.0), kProgram, "regress", "suite",
             "--out", "night", "--update"});
    for (const auto& [file, versions] : whole)
      ASSERT_TRUE(versions.contains(read_file(file))) << file << " after " << milliseconds;
  }
}

TEST_F(Regress, TwoRegressionsAtOnceShareAnEmptyCache) {
  lcd({{"[run]", "[sweep]\ninputs.word = ['a', 'b']\n[run]"}});
  ASSERT_THAT(regress({"--update"}), Exits(0));
  const auto command = [&](const std::string& out) {
    return Command{{"env", "PANELSIM_CACHE=" + path("cache").string(), kProgram, "regress", "suite", "--out", out},
                   path(""),
                   path(out + ".log")};
  };
  Process first(command("one"));
  Process second(command("two"));
  EXPECT_EQ(first.wait(), 0) << read("one.log");
  EXPECT_EQ(second.wait(), 0) << read("two.log");
  EXPECT_EQ(Process(command("three")).wait(), 0);
  const std::filesystem::recursive_directory_iterator files(path("cache"));
  EXPECT_EQ(
      std::count_if(begin(files), end(files), [](const auto& entry) { return entry.path().filename() == "design.so"; }),
      1);
}

}  // namespace
}  // namespace psim::test
