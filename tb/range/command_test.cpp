// `panelsim range` on real designs. Each expected end is worked out from the design and the datasheet.
#include "bench/overrides.hpp"
#include "core/text.hpp"
#include "range/ends.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

class RangeCommand : public Workspace {
 protected:
  /// `words` are the key and the options, with a space between each two.
  Finished range(const std::string& bench, const std::string& words) const {
    std::vector<std::string> arguments = split(words, ' ');
    arguments.insert(arguments.begin(), {"range", bench, "--out", "out", "--jobs", "2"});
    return panelsim(arguments);
  }

  Json result() const { return parse_json(read("out/range.json")); }

  /// `end` is "min" or "max". Edges are whole picoseconds, which may let it pass `exact` by a little.
  void expect_end(const std::string& end, double exact, const Json& rule) const {
    const double inside = (result()[end].get<double>() - exact) * (end == "min" ? 1 : -1);
    EXPECT_GE(inside, -std::abs(exact) * 3e-5) << end;
    EXPECT_LE(inside, std::abs(exact) * 1e-3) << end;
    EXPECT_EQ(result()[end + "_rule"], rule);
  }
};

// docs/range.md has the sum.
TEST_F(RangeCommand, FindsTheClockThatTheDatasheetGivesForTheTutorialsDesign) {
  std::string design = read_file(kSource / "docs/tutorial.md");
  design = design.substr(design.find("module hello"));
  design.erase(design.find("```"));
  for (const auto& [before, after] :
       {std::pair("RISE = 1;", "RISE = 2;"), {"HIGH = 4;", "HIGH = 12;"}, {"CLEAR = 5000;", "CLEAR = 108000;"}})
    design = replace_all(design, before, after);
  write("hello.v", design);
  write("bench.toml", panelsim({"init", "hello.v", "--no-run"}).output + "expect.text = ['Hello']\n");
  ASSERT_THAT(
      range("bench.toml", "clocks.clk_50mhz --from 1MHz --to 100MHz --set clocks.clk_50mhz=40MHz --set run.time=30ms"),
      ExitsSaying(0, "HD44780 needs 40 ns (tAS)"));
  expect_end("max", 2 / 40e-9, "hd44780.address-setup");
  // At 1 MHz the design needs over a second, and the bench gives it 30 ms.
  expect_end("min", 1e6, nullptr);
  EXPECT_LE(result()["points"].size(), 15);
  EXPECT_THAT(read("out/range.html"), AllOf(HasSubstr("hd44780.address-setup ends the range"), HasSubstr("stretched")));
  EXPECT_EQ(report("out/above")["verdict"], "fail");

  // With time for the address, the width of E is next.
  ASSERT_THAT(
      range("bench.toml", "clocks.clk_50mhz --from 10ns --to 25ns --set limits.address_setup=20ns --set run.time=24ms"),
      Exits(0));
  expect_end("max", 12 / 230e-9, "hd44780.e-width");
  expect_end("min", 40e6, nullptr);
}

TEST_F(RangeCommand, StartsAtThePartsOscillatorAndNamesTheCause) {
  // Clear takes 1.52 ms at 270 kHz, and the next write comes 21601 clocks of 100 ns after it.
  ASSERT_THAT(range(kLcdBench, "fosc --set expect.text=['fine']"), ExitsSaying(0, "270 kHz, the part's"));
  expect_end("min", 270e3 * 1.52e-3 / 21601e-7, "hd44780.busy");
  expect_end("max", 2.7e6, nullptr);
}

TEST_F(RangeCommand, FindsHowEarlyAndHowLateAPinMayBe) {
  // RS changes 2 clocks before E rises, and must 40 ns before. E falls 1094 clocks before the next change.
  ASSERT_THAT(range(kLcdBench, "delays.e --from -1us --to 200us"), ExitsSaying(0, "negative delay"));
  expect_end("min", -160e3, "hd44780.address-setup");
  expect_end("max", 1094 * 100e3 - 10e3, "hd44780.address-hold");
}

TEST_F(RangeCommand, FindsTheLatencyAtWhichAMemoryStarvesTheDesign) {
  Image image(32, 12);
  for (Colour i = 0; i < image.pixels.size(); ++i) image.pixels[i] = (i % 32) << 19U | (i / 32 + 1) << 10U | 0x80U;
  write("32.png", encode_png(image));
  write("bench.toml", "design.sources = ['" + (kSource / "tb/faults/small_fetch.sv").string() + R"(']
design.top = "small_fetch"
clocks.clk = "10MHz"
reset = { port = "rst_n", active = "low" }
buses.registers = { protocol = "apb", prefix = "s_", steps = [{ write = 0, value = 32 }] }
memories.frame = { protocol = "wishbone", prefix = "m_", load = [{ image = "32.png", format = "rgb565" }] }
[displays.monitor]
part = "video"
mode = { clock = "10MHz", h = [32, 4, 8, 16], v = [12, 0, 2, 6] }
pins = { clk = "clk", hsync = "hsync", vsync = "vsync", de = "de", r = "rgb[15:11]", g = "rgb[10:5]", b = "rgb[4:0]" }
expect.image = "32.png"
)");
  ASSERT_THAT(range("bench.toml", "memories.frame.latency"), ExitsSaying(0, "followed a stall"));
  expect_end("min", 0, nullptr);
  expect_end("max", 23, "expect.image");
}

TEST_F(RangeCommand, ALongerWaitIsNoFailureForWantOfTime) {
  // The text is there after 22.3 ms of the bench's 25, and would be after 26.6 ms.
  ASSERT_THAT(range(kLcdBench, "inputs.clear --to 65535 --set expect.text=['fine']"),
              ExitsSaying(0, "at another time"));
  EXPECT_EQ(result()["min"], 15199);
  expect_end("max", 65535, nullptr);
}

TEST_F(RangeCommand, TellsOfAFailingStartAndOfRunsThatCannotBeJudged) {
  ASSERT_THAT(range(kLcdBench, "inputs.mishap --to 3"), ExitsSaying(0, "at 1 the run could not be judged"));
  expect_end("max", 0, "error");
  EXPECT_THAT(result()["max_finding"].get<std::string>(), HasSubstr("the design gave up"));
  EXPECT_THAT(range(kLcdBench, "clocks.clk --set inputs.width=2"),
              AllOf(ExitsSaying(1, "fails at its own value"), ExitsSaying(1, "E was high for 200 ns")));
  EXPECT_EQ(result()["min"], nullptr);
  EXPECT_FALSE(exists("out/above/report.json"));
  EXPECT_THAT(range(kLcdBench, "clocks.clk --set inputs.mishap=5"), ExitsSaying(2, "cannot be judged"));
  EXPECT_THAT(range(kLcdBench, "fosc --strict --set inputs.clear=16000"), ExitsSaying(1, "slow-oscillator"));
}

TEST_F(RangeCommand, RefusesBadKeysAndEnds) {
  for (const auto& [words, message] : {std::pair("clocks.clock", "no clock 'clock'; did you mean 'clk'?"),
                                       {"fosk", "did you mean 'fosc'?"},
                                       {"delays.enable", "unknown key 'enable'"},
                                       {"memories.frame.latency", "no memory 'frame'"},
                                       {"displays.oled.fosc", "did you mean 'lcd'?"},
                                       {"inputs.word", "not a number"},
                                       {"label", "takes text"},
                                       {"clocks", "such as clocks.clk"},
                                       {"clocks..clk", "is not a key"},
                                       {"parameters.Nothing", "check its name"},
                                       {"clocks.clk --from 20MHz --to 5MHz", "must be below"},
                                       {"clocks.clk --from 5Mhz", "did you mean 'MHz'?"},
                                       {"clocks.clk --from 0", "--from 0: "},
                                       {"fosc --to 5ns", "--to 5ns: "},
                                       {"inputs.width --to 7.5", "whole numbers"},
                                       {"reset.length --from -1us", "must not be negative"},
                                       {"clocks.clk --with delays.e", "other than 0"}})
    EXPECT_THAT(range(kLcdBench, words), ExitsSaying(2, message)) << words;
}

TEST_F(RangeCommand, ClocksMoveInAnExactRatioAndTheTimesWithThem) {
  const Node root =
      overridden(read_toml(kLcdBench),
                 overrides_of({"clocks.bit=70MHz", "parameters.Hz=10000000", "reset.length=1us",
                               "expect.at=[{ time = '24ms', text = ['fine'] }]", "inputs.width=[['0s', 5], ['3ms', 6]]",
                               "waivers=[{ rule = 'hd44780.busy', reason = 'known', until = '2ms' }]"}));
  const VariedBench varied(root, "clocks.bit", {"clocks.clk", "parameters.Hz"}, {});
  const Bench odd = varied.at(33.333e6, 1);
  EXPECT_TRUE(odd.clocks[0].period == odd.clocks[1].period * 7);
  const Bench slow = varied.at(35e6, varied.stretch_at(35e6));
  EXPECT_EQ(slow.design.parameters[0].value.number, 5'000'000);
  EXPECT_EQ(slow.run.time, 50_ms);
  EXPECT_EQ(slow.displays[0].setup.expect.at[0].time, 48_ms);
  EXPECT_EQ(slow.reset->length, 2_us);
  EXPECT_EQ(slow.inputs[1].values[1].first, 6_ms);
  EXPECT_EQ(slow.displays[0].setup.waivers[0].until, 4_ms);
}

TEST_F(RangeCommand, AParameterStartsAtItsDeclaredValue) {
  write("a.v",
        "module a #(parameter [7:0] Sized = 8'd12, Wait = 1_000, parameter real Gain = 1.5, parameter Sum = Wait + 1)"
        "(input clk); endmodule");
  write("b.vhd", "entity b is generic (HOLD : natural range 0 to 99 := 40); port (clk : in bit); end entity;");
  const auto own = [&](const std::string& top, const std::string& source, const std::string& name) {
    const Node root = overridden(read_toml(kLcdBench),
                                 overrides_of({"design.top=" + top, "design.sources=" + path(source).string()}));
    return VariedBench(root, "parameters." + name, {}, {}).key().own;
  };
  EXPECT_EQ(own("a", "a.v", "Sized"), 12);
  EXPECT_EQ(own("a", "a.v", "Wait"), 1000);
  EXPECT_EQ(own("a", "a.v", "Gain"), 1.5);
  EXPECT_EQ(own("a", "a.v", "Sum"), std::nullopt);
  EXPECT_EQ(own("b", "b.vhd", "Hold"), 40);
}

TEST_F(RangeCommand, DefaultEndsStopWhereTheBenchWould) {
  const Node root = overridden(read_toml(kLcdBench), overrides_of({"inputs.width=4'd5"}));
  const Axis axis = choose_axis(VariedBench(root, "inputs.width", {}, {}), {}, {});
  EXPECT_EQ(axis.from, 0);
  EXPECT_EQ(axis.to, 15);
}

}  // namespace
}  // namespace psim::test
