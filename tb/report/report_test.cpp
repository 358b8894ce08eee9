#include <unistd.h>

#include <pugixml.hpp>
#include <set>

#include "core/text.hpp"
#include "report/transfer_log.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

class Reports : public Workspace {
 protected:
  /// The page as Chromium has it after loading it and running any script in it.
  std::string dom(const std::string& page) {
    std::vector<std::string> command{"chromium",
                                     "--headless",
                                     "--disable-gpu",
                                     "--disable-quic",
                                     "--no-first-run",
                                     "--disable-background-networking",
                                     "--disable-component-update",
                                     "--disable-sync",
                                     "--user-data-dir=" + path("profile").string(),
                                     "--dump-dom"};
    if (::geteuid() == 0) command.emplace_back("--no-sandbox");
    command.push_back("file://" + path(page).string());
    Process browser({command, {}, path("chromium.log")}, Pipe::from_child);
    std::string text = browser.read_all();
    EXPECT_EQ(browser.wait(), 0) << read("chromium.log");
    return text;
  }
};

TEST_F(Reports, MarkupInTextNamesAndReasonsStaysText) {
  const std::string script = "<script>document.title='hacked'</script>]]>&amp;";
  ASSERT_THAT(run(kLcdBench, {"--set", "inputs.word=<hr>", "--set", "inputs.width=2", "--record", "pins.vcd"}),
              Exits(1));
  write("<img src=x>.vcd", replace_all(replace_all(read("pins.vcd"), " rs ", " <i>rs "), "panelsim $end", "top $end"));
  const std::string bench =
      "[displays.lcd]\npart = 'hd44780-16x2'\npins = { e = 'e', rs = '<i>rs', db = 'db' }\nexpect.text = ['<b>x']\n"
      "[[waivers]]\nrule = 'hd44780.e-width'\nreason = \"" +
      script + "\"\n";
  write("b.toml", bench);
  ASSERT_THAT(panelsim({"check", "<img src=x>.vcd", "--bench", "b.toml", "--out", "out"}), Exits(1));
  const std::string page = dom("out/report.html");
  for (const char* text :
       {"&lt;hr&gt;", "&lt;b&gt;x", "&lt;img src=x&gt;.vcd",
        "&lt;script&gt;document.title='hacked'&lt;/script&gt;]]&gt;&amp;amp;", ">limit 230 ns</text>",
        ">measured 200 ns</text>", "<img alt=\"The glass", "HD44780U bus timing at 5 V"}) {
    EXPECT_THAT(page, HasSubstr(text));
  }
  for (const char* markup : {"<hr", "<b>", "<script", "<img src=\"x", "http:", "https:"})
    EXPECT_THAT(page, Not(HasSubstr(markup)));

  pugi::xml_document junit;
  ASSERT_TRUE(junit.load_file(path("out/junit.xml").c_str()));
  EXPECT_EQ(junit.child("testsuites").attribute("failures").as_int(), 1);
  EXPECT_THAT(junit.select_node("//testcase[@name='hd44780.e-width']/system-out").node().text().get(),
              HasSubstr(script));

  write("b.toml", replace_all(bench, "<i>rs", "<u>rs"));
  ASSERT_THAT(panelsim({"check", "<img src=x>.vcd", "--bench", "b.toml", "--out", "out"}), Exits(2));
  EXPECT_THAT(dom("out/report.html"), HasSubstr("no signal '&lt;u&gt;rs'; the nearest are top.lcd.&lt;i&gt;rs"));
}

TEST_F(Reports, AVideoReportHasTheFrameAndThreePictures) {
  ASSERT_THAT(panelsim({"run", kVideoBench, "--out", "good"}), Exits(0));
  ASSERT_THAT(
      run(kVideoBench, {"--set", "inputs.extra=1", "--set", "inputs.poked=3", "--set", "expect.image=good/screen.png"}),
      Exits(1));
  const std::string page = dom("out/report.html");
  for (const char* text : {"class=\"measured\" x=\"285.0\" y=\"56.0\" text-anchor=\"middle\">back porch 9<",
                           "alt=\"Expected\"", "alt=\"Actual\"", "alt=\"Difference, in red\"", "measured 51 clocks"}) {
    EXPECT_THAT(page, HasSubstr(text));
  }
}

TEST_F(Reports, GtkwaveLoadsTheViewWithEverySignalAndBothMarkers) {
  write("probe.tcl",
        "puts \"traces [gtkwave::getDisplayedSignals]\"\nputs \"markers [gtkwave::getNamedMarker A] "
        "[gtkwave::getNamedMarker B]\"\n"
        "gtkwave::setMarker [gtkwave::getNamedMarker B]\nputs \"finding [gtkwave::getTraceValueAtMarkerFromName "
        "panelsim.lcd.decoded.finding]\"\n"
        "puts \"transfer [gtkwave::getTraceValueAtMarkerFromName "
        "panelsim.lcd.decoded.transfer]\"\ngtkwave::/File/Quit\n");
  // The stand-in for gtkwave on PATH only adds the script to what `panelsim view` asks for.
  write("bin/gtkwave", "#!/bin/sh\nexec '" + find_program("gtkwave").value().string() + "' -S ../probe.tcl \"$@\"\n");
  std::filesystem::permissions(path("bin/gtkwave"), std::filesystem::perms::owner_all);
  ASSERT_THAT(run(kLcdBench, {"--set", "inputs.width=2"}), Exits(1));
  const Finished shown = program(
      {"xvfb-run", "-a", "env", "PATH=" + path("bin").string() + ":" + std::getenv("PATH"), kProgram, "view", "out"});
  EXPECT_THAT(shown, ExitsSaying(0, "markers 19222050000 19222250000"));
  for (const char* text : {"panelsim.lcd.e ", "panelsim.lcd.rs ", "panelsim.lcd.db[7:0]", "finding hd44780.e-width",
                           "transfer write function set"})
    EXPECT_THAT(shown.output, HasSubstr(text));
}

TEST_F(Reports, TheVerdictSaysWhyStrictFailed) {
  EXPECT_THAT(run(kLcdBench, {"--set", "inputs.clear=16000", "--strict"}),
              ExitsSaying(1, " s; --strict fails it for the warning hd44780.slow-oscillator\n"));
  copy_bench("faults/hasty_lcd.toml", "b.toml",
             {{"[run]", "[[waivers]]\nrule = 'hd44780.e-width'\nreason = 'old'\n[run]"}});
  EXPECT_THAT(run("b.toml", {"--strict"}),
              ExitsSaying(1, "for the warning \"b.toml:17: the waiver for hd44780.e-width is unused\"\n"));
  EXPECT_THAT(run("b.toml").output, Not(HasSubstr("--strict")));
}

TEST_F(Reports, ARuleThatWasNotJudgedSaysWhy) {
  ASSERT_THAT(run(kLcdBench, {"--set", "inputs.width=3", "--record", "pins.vcd"}), Exits(0));
  EXPECT_THAT(report()["displays"]["lcd"]["rules"]["power.sequence"]["why_not_judged"].get<std::string>(),
              HasSubstr("vdd"));
  EXPECT_THAT(panelsim({"check", "pins.vcd", "--bench", kLcdBench, "--sample-period", "100ns", "--out", "out"}),
              ExitsSaying(0, "hd44780.e-width is undecided: 300 ns is within one sample, 100 ns, of the limit"));
  EXPECT_THAT(read("out/report.html"), HasSubstr("Not judged: 300 ns is within"));
}

// The attributes are those that junit-10.xsd of Jenkins's xUnit plugin allows.
TEST_F(Reports, JunitHasOnlyWhatJenkinsAllowsAndAllThatItNeeds) {
  const std::map<std::string, std::pair<std::string, std::set<std::string>>> parent_and_attributes{
      {"testsuites", {"", {"name", "tests", "failures", "errors"}}},
      {"testsuite", {"testsuites", {"name", "tests", "failures", "errors", "skipped"}}},
      {"testcase", {"testsuite", {"classname", "name"}}},
      {"failure", {"testcase", {"message"}}},
      {"skipped", {"testcase", {"message"}}},
      {"system-out", {"testcase", {}}}};
  ASSERT_THAT(run(kLcdBench, {"--set", "inputs.width=2", "--set", "inputs.clear=16000"}), Exits(1));
  pugi::xml_document junit;
  ASSERT_TRUE(junit.load_file(path("out/junit.xml").c_str()));
  std::set<std::string> seen;
  for (const pugi::xpath_node& found : junit.select_nodes("//*")) {
    std::set<std::string> attributes;
    for (const pugi::xml_attribute& attribute : found.node().attributes()) attributes.insert(attribute.name());
    EXPECT_EQ(std::pair(std::string(found.node().parent().name()), attributes),
              parent_and_attributes.at(found.node().name()));
    seen.insert(found.node().name());
  }
  EXPECT_EQ(seen.size(), parent_and_attributes.size());
}

TEST_F(Reports, TheLogGroupsPollsAndWholeScreensThatRepeat) {
  TransferLog log(path("lcd.log"));
  for (int i = 0; i < 1003; ++i) {
    log.add({{}, "write " + std::to_string(i % 10)});
    for (int poll = 0; poll < 3 + i % 2; ++poll) log.add({{}, "busy"});
  }
  log.close();
  const std::vector<std::string> lines = split(trim(read("lcd.log")), '\n');
  ASSERT_EQ(lines.size(), 40 + 1 + 6);
  EXPECT_THAT(lines[1], HasSubstr("busy (3 times)"));
  EXPECT_THAT(lines[40], HasSubstr("the last 20 lines repeat 98 more times"));
}

}  // namespace
}  // namespace psim::test
