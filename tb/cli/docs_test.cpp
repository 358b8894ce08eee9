#include <regex>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using Docs = Workspace;

TEST_F(Docs, TheTutorialsCommandsPrintWhatItShows) {
  const std::string search_path = "PATH=" + kProgram.parent_path().string() + ":" + std::getenv("PATH");
  std::string block;
  std::string design;
  Finished last;
  int commands = 0;
  for (const std::string& line : split(read_file(kSource / "docs/tutorial.md"), '\n')) {
    if (line.starts_with("```")) {
      if (block == "verilog") write("hello.v", design);
      block = line.substr(3);
    } else if (block == "verilog") {
      design += line + "\n";
    } else if (block == "console" && line.starts_with("$ ")) {
      last = program({"env", search_path, "sh", "-c", line.substr(2)});
      ASSERT_LT(last.status, 2) << line << "\n" << last.output;
      ++commands;
    } else if (block == "console") {
      ASSERT_THAT(last.output, HasSubstr(line));
    }
  }
  EXPECT_GT(commands, 10);
}

TEST_F(Docs, TheRuleReferenceIsThatOfTheTable) {
  EXPECT_EQ(panelsim({"explain", "--markdown"}).output, read_file(kSource / "docs/rules.md"));
}

TEST_F(Docs, TheManPageHasEveryOption) {
  const std::string page = replace_all(read_file(kSource / "packaging/panelsim.1"), "\\-", "-");
  const std::regex option("--[a-z][a-z-]+");
  for (const char* command :
       {"run", "check", "init", "regress", "merge", "range", "diff", "view", "parts", "explain"}) {
    const std::string help = panelsim({command, "--help"}).output;
    for (auto match = std::sregex_iterator(help.begin(), help.end(), option); match != std::sregex_iterator();
         ++match) {
      EXPECT_TRUE(match->str() == "--partition" || page.find(match->str()) != std::string::npos) << match->str();
    }
  }
}

TEST_F(Docs, EveryOptionAndStandInIsInTheManual) {
  std::string manual;
  for (const auto& page : std::filesystem::directory_iterator(kSource / "docs")) {
    if (page.path().extension() == ".md" && page.path().stem() != "rules") manual += read_file(page.path());
  }
  for (const Family* family : families()) {
    for (const std::string& key : setting_keys(*family)) EXPECT_NE(manual.find(key), std::string::npos) << key;
  }
  for (const auto& entry : std::filesystem::recursive_directory_iterator(kSource / "sim/stand_ins")) {
    const std::string name = replace_all(entry.path().stem(), "SB_PLL40", "");
    EXPECT_TRUE(entry.path().extension() != ".sv" || name.starts_with("panelsim_") ||
                manual.find(name) != std::string::npos)
        << name;
  }
}

TEST_F(Docs, PartsAndExplainAnswerAndCorrectMistakes) {
  EXPECT_THAT(panelsim({"parts"}), ExitsSaying(0, "vesa-1024x768@60"));
  EXPECT_THAT(panelsim({"parts", "l150x3m"}), ExitsSaying(0, "TVP+TVB"));
  EXPECT_THAT(panelsim({"explain", "hd44780.e-width"}), ExitsSaying(0, "≥ 460 ns  ksecb4004"));
  EXPECT_THAT(panelsim({"explain", "video.htotal"}), ExitsSaying(2, "did you mean 'video.h-total'?"));
  EXPECT_THAT(panelsim({"chekc"}), ExitsSaying(2, "did you mean 'check'?"));
}

TEST_F(Docs, BashCompletesCommandsOptionsPartsAndRules) {
  const std::string script =
      R"(source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _panelsim; echo "${COMPREPLY[*]}")";
  for (const auto& [words, completed] : {std::pair("re", "regress"),
                                         {"run --str", "--strict"},
                                         {"check --part ks", "ksecb4004"},
                                         {"explain lvds.s", "lvds.skew"}}) {
    std::vector<std::string> command = split(words, ' ');
    command.insert(command.begin(), {"bash", "-c", script, kSource / "packaging/panelsim.bash", kProgram});
    EXPECT_EQ(program(command).output, std::string(completed) + "\n");
  }
}

TEST_F(Docs, NightlyIsSilentUnlessSomethingIsWrong) {
  const std::vector<std::string> nightly{"env", "PANELSIM=" + kProgram.string(), kSource / "scripts/nightly", "nights",
                                         kLcdBench};
  EXPECT_THAT(program(nightly), ExitsSaying(1, "there is no golden"));
  ASSERT_THAT(panelsim({"regress", kLcdBench, "--update"}), Exits(0));
  EXPECT_EQ(program(nightly).output, "");
  EXPECT_THAT(read("nights/latest/index.html"), HasSubstr("newly fixed"));
}

}  // namespace
}  // namespace psim::test
