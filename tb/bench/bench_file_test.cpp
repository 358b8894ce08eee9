#include "bench/bench.hpp"
#include "bench/part_file.hpp"
#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using BenchFile = Workspace;

TEST_F(BenchFile, ARunThatEndsByItselfWaitsForItsInputsAndAnyOtherSaysWhatItLeftOut) {
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{"width = 5", "width = [['0s', 5], ['900ms', 2]]"}});
  EXPECT_THAT(run("b.toml"), ExitsSaying(0, "b.toml:14: the run ended before 'width' was to change at 900 ms"));
  Node root = read_toml(path("b.toml"));
  root.set("run", {});
  root.set("displays", parse_toml("tft = { part = 'ili9341', pins = { sck = 'e', mosi = 'rs', dc = 'rs' } }", "", {}));
  EXPECT_EQ(read_bench(root, BenchUse::simulate).run.time, 1100_ms);
}

TEST_F(BenchFile, AMistakeGetsItsFileItsLineAndTheNearestName) {
  const std::vector<std::array<std::string, 3>> mistakes{
      {"top =", "tpo =", "b.toml:3: unknown key 'tpo' in 'design'; did you mean 'top'?"},
      {"[clocks]", "[clock]", "b.toml:5: unknown key 'clock'; did you mean 'clocks'?"},
      {"10MHz", "10Mhz", "b.toml:6: unknown unit 'Mhz' in '10Mhz'; did you mean 'MHz'?"},
      {"\"10MHz\"", "10MHz", "b.toml:6: bad TOML"},
      {"clk =", "clock =", "b.toml:6: hasty_lcd has no port 'clock'; did you mean 'clk'?"},
      {"\"low\"", "\"lo\"", "b.toml:10: 'active' cannot be 'lo'; did you mean 'low'?"},
      {"\"fine\"", "\"finer\"", "b.toml:13: \"finer\" needs 39 bits, but input 'word' has 32"},
      {"width = 5", "e = 1", "b.toml:14: the input 'e' is not an input"},
      {"width = 5", "rst_n = 1", "b.toml:14: 'rst_n' is already driven by the reset at b.toml:9"},
      {"time = \"25ms\"", "frames = 2", "b.toml:18: 'frames' needs a video display"},
      {"hd44780-16x2", "hd44870-16x2", "b.toml:21: unknown part 'hd44870-16x2'; did you mean 'hd44780-16x2'?"},
      {"part =", "prat =", "b.toml:21: unknown key 'prat' in 'lcd'; did you mean 'part'?"},
      {"db = \"db\"", "db = \"bd\"", "b.toml:22: hasty_lcd has no port 'bd'; did you mean 'db'?"},
      {"db = \"db\"", "db = \"db[8:1]\"", "b.toml:22: 'db' has no bits [8:1]; it is declared [7:0]"},
      {"db = \"db\"", "db = \"db[5:0]\"", "b.toml:22: pin 'db' is given 6 bits, but takes 4 or 8"},
      {"rs = \"rs\"", "rs = \"u.rs); $system(1\"", "b.toml:22: 'u.rs); $system(1' is not a dotted path"},
      {"rs = \"rs\"", "rs = \"hasty_lcd.stpe\"", "b.toml:22: pin 'rs': Can't find definition of 'stpe'"},
      {"e = \"e\"", "en = \"e\"", "b.toml:22: hd44780-16x2 has no pin 'en'; did you mean 'e'?"},
      {", rs = \"rs\"", "", "b.toml:22: hd44780-16x2 needs the pin rs"},
      {"\"hasty_lcd\"", "\"hasty\"", "b.toml:3: the sources have no module 'hasty'; did you mean 'hasty_lcd'?"},
      {"hasty_lcd.sv", "hasty_lcd.v", "b.toml:2: no source file matches"},
      {"\"db\" }", "\"db\" }\n[[waivers]]\nrule = 'hd44780.bussy'\nreason = 'x'",
       "b.toml:24: unknown rule 'hd44780.bussy'; did you mean 'hd44780.busy'?"},
      {"\"db\" }", "\"db\" }\n[[waivers]]\nrule = 'hd44780.busy'", "b.toml:23: 'waivers' needs 'reason'"},
      {"\"db\" }", "\"db\" }\nexpect.text = ['seventeen letters']", "b.toml:23: the row has 17 characters"}};
  for (const auto& [from, to, message] : mistakes) {
    copy_bench("faults/hasty_lcd.toml", "b.toml", {{from, to}});
    EXPECT_THAT(run("b.toml"), ExitsSaying(2, message));
    EXPECT_EQ(report()["verdict"], "error");
  }
}

TEST_F(BenchFile, WindowsLineEndsAndAByteOrderMarkWork) {
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{"\n", "\r\n"}, {"[design]", "\xEF\xBB\xBF[design]"}});
  EXPECT_THAT(run("b.toml"), Exits(0));
}

TEST_F(BenchFile, OtherEncodingsAreNamed) {
  write("b.toml", std::string("\xFF\xFE[\0d\0", 6));
  EXPECT_THAT(run("b.toml"), ExitsSaying(2, "b.toml:1: the file is in UTF-16"));
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{"25ms", "25000\xB5s"}});
  EXPECT_THAT(run("b.toml"), ExitsSaying(2, "b.toml:18: the line is not UTF-8, perhaps a legacy code page"));
}

TEST_F(BenchFile, AUsersOwnPartWorksLikeOurs) {
  write("parts/slow.toml",
        "extends = 'hd44780-16x2'\ncolumns = 12\n[limits]\ne_width = { min = '600ns', symbol = 'tW', source = 'its "
        "sheet' }\n");
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{"hd44780-16x2", "parts/slow.toml"}});
  EXPECT_THAT(run("b.toml"), ExitsSaying(1, "E was high for 500 ns; slow needs 600 ns (tW)"));
  EXPECT_EQ(report()["displays"]["lcd"]["measured"]["text"][0], "fine        ");
  EXPECT_THAT(panelsim({"parts", "parts/slow.toml"}), ExitsSaying(0, "its sheet"));
  write("parts/slow.toml", "extends = 'hd44780-16x2'\n[limits]\ne_widht = '600ns'\n");
  EXPECT_THAT(run("b.toml"),
              ExitsSaying(2, "parts/slow.toml:3: unknown key 'e_widht' in 'limits'; did you mean 'e_width'?"));
  write("parts/slow.toml", "extends = 'slow.toml'\n");
  EXPECT_THAT(run("b.toml"), ExitsSaying(2, "the part extends itself"));
}

TEST(Parts, EveryLimitOfEveryBuiltInPartCitesASource) {
  for (const std::string& name : part_names()) {
    for (const auto& [key, limit] : load_part(name).limits)
      EXPECT_FALSE(limit.exists() && limit.source.find(".toml") != std::string::npos) << name << " " << key;
  }
  EXPECT_GE(part_names().size(), 25);
}

TEST_F(BenchFile, SourcesComeFromWildcardsAndFileLists) {
  for (const char* file : {"a dir/one.v", "lib/deep/two.sv", "lib/three.v", "inc/x.vh", "sub/four.v"}) write(file, "");
  write("list.f", "// a list\n+incdir+inc +define+A=1+B\na dir/one.v\n-f sub/more.f /* gone.v */\n");
  write("sub/more.f", "four.v\r\n");
  const Node root = parse_toml(
      "design.sources = ['list.f', 'lib/**/*.*v']\ndisplays.d = { part = 'i2c-fast', pins = { scl = 'a', sda = 'b' } }",
      "b.toml", path(""));
  const DesignSpec design = read_bench(root, BenchUse::simulate).design;
  EXPECT_THAT(design.sources, ::testing::ElementsAre(path("a dir/one.v"), path("sub/four.v"), path("lib/three.v"),
                                                     path("lib/deep/two.sv")));
  EXPECT_THAT(design.defines, ::testing::ElementsAre("A=1", "B"));
  EXPECT_THAT(design.include_dirs, ::testing::ElementsAre(path("inc")));
}

TEST(Sweep, IsTheProductOfItsLists) {
  std::vector<std::string> names;
  for (const Variant& variant :
       read_sweep(parse_toml("[sweep]\nparameters.W = [4, 8]\n'clocks.clk' = ['50MHz', '1 GHz']", "b", {}))) {
    names.push_back(variant.name + " " + variant.overrides[0].path);
  }
  EXPECT_THAT(names, ::testing::ElementsAre("W=4+clk=50MHz design.parameters.W", "W=4+clk=1_GHz design.parameters.W",
                                            "W=8+clk=50MHz design.parameters.W", "W=8+clk=1_GHz design.parameters.W"));
}

}  // namespace
}  // namespace psim::test
