// The harness's savings must change nothing: each design runs with them and with PANELSIM_PLAIN_LOOP.
#include <fmt/format.h>

#include <random>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "core/text.hpp"
#include "support/drivers.hpp"
#include "support/workspace.hpp"
#include "verilator/derived_clocks.hpp"
#include "verilator/lean_eval.hpp"
#include "video/pins.hpp"

namespace psim::test {
namespace {

using ::testing::AnyOf;

/// Each design has these ports. `seen` goes to a screen's colours, so that the capture has each change of it.
constexpr const char* kSavingsTop = R"(module top(input clk, other, rst_n, input [3:0] in, output [23:0] seen,
                                                  output pixel, hsync, vsync, de);
  reg [5:0] x = 0, y = 0;
  reg [15:0] noise = 1;
  always @(posedge clk) begin
    x <= x == 49 ? 0 : x + 1;
    if (x == 49) y <= y == 20 ? 0 : y + 1;
    noise <= {noise[14:0], ^(noise & 16'hB400)};
  end
  assign {hsync, vsync, de} = {!(x >= 36 && x < 42), !(y >= 14 && y < 17), x < 32 && y < 12};
)";

/// Logic behind the inputs that no clock reaches, which therefore need not run at every edge.
constexpr const char* kQuietLogic = R"(
  assign pixel = x[0];
  reg [3:0] rising = 0, falling = 0, ripple = 0, crossed = 0, held = 0;
  wire [3:0] mixed = in + noise[3:0];
  wire [3:0] late = in ^ falling;
  wire clear = !rst_n || in == 9 && noise[2:0] == 0;
  always @(posedge clk or posedge clear) rising <= clear ? 0 : rising + mixed + late;
  always @(negedge clk) falling <= falling ^ mixed;
  always @(posedge noise[1]) ripple[0] <= !ripple[0];
  for (genvar i = 1; i < 4; i++) always @(negedge ripple[i-1]) ripple[i] <= !ripple[i];
  always @(posedge other or negedge rst_n) crossed <= rst_n ? crossed + rising + 4'(clk) : 0;
  always @* if (in[0] && noise[4]) held = mixed;
  assign seen = {rising, falling, ripple, crossed, held, late};
  always @(negedge clk) if (x == 7) $display("%0t %h", $time, seen);
)";

/// Clocks as data: on pins, through gates, latches and output registers, and from a PLL that is reset on the way.
constexpr const char* kClocksAsData = R"(
  assign pixel = !clk;
  reg open = 0, latched = 0;
  reg [3:0] gated_count = 0, chosen_count = 0, fast_count = 0;
  always @* if (!clk) open = noise[0];
  always @* if (other) latched = noise[5] ^ in[1];
  wire gated = clk & open, chosen = in[2] ? other : clk;
  always @(posedge gated) gated_count <= gated_count + 1;
  always @(negedge chosen) chosen_count <= chosen_count + gated_count;
  wire forwarded, feedback, slow, fast, locked, serial, third;
  ODDR ddr(.C(clk), .CE(1'b1), .D1(noise[0]), .D2(noise[7]), .R(1'b0), .S(1'b0), .Q(forwarded));
  MMCME2_BASE #(.CLKFBOUT_MULT_F(5), .CLKOUT0_DIVIDE_F(10), .CLKOUT1_DIVIDE(2), .CLKOUT2_DIVIDE(3)) mmcm(
      .CLKIN1(clk), .RST(!rst_n || in == 9), .PWRDWN(1'b0), .CLKFBIN(feedback), .CLKFBOUT(feedback), .CLKOUT0(slow),
      .CLKOUT1(fast), .CLKOUT2(third), .LOCKED(locked));
  OSERDESE2 #(.DATA_WIDTH(8), .TRISTATE_WIDTH(1)) serialiser(
      .CLK(fast), .CLKDIV(slow), .RST(!locked), .OCE(1'b1), .TCE(1'b0), .OQ(serial), .D1(noise[0]), .D4(noise[3]));
  always @(posedge fast) fast_count <= fast_count + 4'(serial) + 4'(clk);
  assign seen = {gated_count, chosen_count, fast_count, 1'b0, third, slow, fast, locked, serial, forwarded, latched, gated,
                 clk, !other, clk ^ noise[9]};
)";

/// Logic behind the inputs that gives something new each time it runs.
constexpr const char* kRestlessLogic = R"(
  assign pixel = clk;
  import "DPI-C" function int count_calls(input int by);
  int calls;
  reg [7:0] stamp, sampled = 0;
  always @* calls = count_calls(32'(in));
  always @* stamp = 8'($time) + 8'(in);
  always @(posedge clk) sampled <= sampled + stamp + 8'($random);
  assign seen = {calls[7:0], stamp, sampled};
  always @(posedge clk) if (y == 19 && in == 5) $finish;
)";

constexpr const char* kDelays = R"(
  assign pixel = clk;
  reg [7:0] late = 0, free = 0;
  always @(posedge clk) late <= #30 noise[7:0] + 8'(in);
  always #170 free = free + 1;
  assign seen = {late, free, noise[7:0]};
)";

constexpr const char* kNeverAtRest = R"(
  assign pixel = clk;
  reg ping = 0, pong = 0;
  wire go = y == 9;
  always @(posedge go or posedge pong or negedge pong) if (go) ping <= !ping;
  always @(posedge ping or negedge ping) pong <= !pong;
  assign seen = {22'b0, ping, pong};
)";

constexpr const char* kSavingsBench = R"([design]
sources = ["top.sv"]
[clocks]
clk = "10MHz"
[reset]
port = "rst_n"
active = "low"
[inputs]
in = [["0s", 3], ["20.013us", 9], ["31us", 6], ["40.05us", 1], ["40.06us", 14], ["77.777us", 9], ["90us", 7], ["250us", 5]]
[run]
time = "400us"
[displays.screen]
part = "video"
mode = { clock = "10MHz", h = [32, 4, 6, 8], v = [12, 2, 3, 4] }
pins = { clk = "pixel", hsync = "hsync", vsync = "vsync", de = "de", r = "seen[23:16]", g = "seen[15:8]", b = "seen[7:0]" }
)";

class Savings : public Workspace {
 protected:
  void write_design(const std::string& logic, const std::vector<std::pair<std::string, std::string>>& edits = {}) {
    write("top.sv", kSavingsTop + logic + "endmodule\n");
    std::string bench = kSavingsBench;
    for (const auto& [from, to] : edits) bench = replace_all(bench, from, to);
    write("b.toml", bench);
  }

  /// All that a run tells: its status, its findings, what the design printed, and every edge of the pins.
  std::vector<std::string> outcome(bool plain, const std::vector<std::string>& more) {
    std::vector<std::string> command{"env", fmt::format("PANELSIM_PLAIN_LOOP={:d}", plain), kProgram};
    command.insert(command.end(), {"run", "b.toml", "--out", "out", "--record", "pins.vcd"});
    command.insert(command.end(), more.begin(), more.end());
    const Finished done = program(command);
    EXPECT_TRUE(exists("pins.vcd")) << done.output;
    const std::string pins = read("pins.vcd");
    return {std::to_string(done.status), report()["displays"].dump(), report().value("error", Json()).dump(),
            exists("out/design.log") ? read("out/design.log") : "", pins.substr(pins.find("$enddefinitions"))};
  }

  void expect_the_same_both_ways(const std::vector<std::string>& more = {}) {
    const std::vector<std::string> plain = outcome(true, more);
    const std::vector<std::string> quick = outcome(false, more);
    EXPECT_GT(std::count(plain.back().begin(), plain.back().end(), '\n'), 1000);
    for (std::size_t i = 0; i < plain.size(); ++i) EXPECT_TRUE(plain[i] == quick[i]) << "part " << i << " differs";
  }

  /// What lean_eval() makes of a module with the inputs `clk` and `in`, and the output `out`.
  std::string lean_for(const std::string& logic, const std::string& option = "-O3") {
    write("top.sv", "module top(input clk, input [7:0] in, output logic [7:0] out);\n" + logic + "\nendmodule\n");
    return lean_for_top(option);
  }

  std::string lean_for_top(const std::string& option = "-O3") {
    std::filesystem::remove_all(path("cpp"));
    EXPECT_THAT(program({"verilator", "--cc", "--timing", "-Wno-fatal", "--prefix", "Vdesign", "--Mdir", "cpp", option,
                         "top.sv"}),
                Exits(0));
    std::vector<Path> files;
    for (const auto& entry : std::filesystem::directory_iterator(path("cpp"))) {
      if (entry.path().extension() == ".cpp" && !entry.path().stem().string().ends_with("Slow")) files.push_back(entry);
    }
    return lean_eval(files);
  }
};

const std::pair<std::string, std::string> kSecondClock{"[reset]", "other = \"23MHz\"\n[reset]"};

TEST_F(Savings, KeepLogicOnEitherEdgeAndInputsBetweenEdges) {
  write_design(kQuietLogic);
  expect_the_same_both_ways();
  expect_the_same_both_ways({"--set", "run.registers=random"});
  // The test shows nothing unless this design has the savings.
  EXPECT_THAT(lean_for_top(), AnyOf(HasSubstr("if (panelsim_stale)"), HasSubstr("_eval_phase__ico")));
}

TEST_F(Savings, KeepSeveralClocksAndTraces) {
  // The $display makes it a build of its own, since that of the first bench expects one clock.
  write_design(std::string(kQuietLogic) + "  initial $display(\"two clocks\");\n", {kSecondClock});
  expect_the_same_both_ways();
  EXPECT_TRUE(outcome(false, {"--trace-from", "30us", "--trace-until", "50us"}).back() == outcome(false, {}).back());
}

TEST_F(Savings, KeepClocksThatAreDataGatedOrFromAPll) {
  write_design(kClocksAsData, {kSecondClock});
  expect_the_same_both_ways();
}

TEST_F(Savings, LeaveOutOnlyThePllOutputsThatTheCodeNeverReads) {
  const auto mask_of = [](const std::string& statements) {
    return derived_clocks_read(GeneratedCode({"void Vdesign___024root___f(Root* vlSelf) {" + statements + "}"}));
  };
  const std::string select = "vlSelf->c = (1U & (vlSelf->derived >> (IData)(vlSelf->a__DOT__index)));";
  EXPECT_EQ(mask_of(select + select), "0U | 1U << vlSelf->a__DOT__index");
  EXPECT_EQ(mask_of(select + "vlSelf->a__DOT__index = 2U;"), kAllDerivedClocks);
  EXPECT_EQ(mask_of(select + "vlSelf->d = (1U & vlSelf->derived);"), kAllDerivedClocks);
}

TEST_F(Savings, KeepEveryCallOfDpiAndTime) {
  write("calls.cpp", "extern \"C\" int count_calls(int by) { static int calls; return calls += by; }\n");
  write_design(kRestlessLogic, {{"\"top.sv\"", "\"top.sv\", \"calls.cpp\""}});
  expect_the_same_both_ways();
}

TEST_F(Savings, KeepDelays) {
  write_design(kDelays);
  expect_the_same_both_ways();
}

TEST_F(Savings, StillEndADesignThatNeverComesToRest) {
  write_design(kNeverAtRest);
  expect_the_same_both_ways();
  EXPECT_NE(lean_for_top(), "");
  EXPECT_THAT(report()["error"].get<std::string>(), HasSubstr("did not converge"));
}

TEST_F(Savings, SkipTheLogicBehindInputsOnlyIfAnotherRunOfItChangesNothing) {
  const std::string counter = "logic [7:0] n, t; always @(posedge clk) n <= n + t + out;\n";
  const std::string quiet = lean_for(counter + "assign t = in * n; assign out = t ^ in;");
  ASSERT_THAT(quiet, HasSubstr("panelsim_lean_eval"));
  // Newer releases look for changes of the inputs themselves, and their loop is kept as it is.
  if (quiet.find("__VicoIterCount") == std::string::npos) {
    EXPECT_THAT(quiet, AllOf(HasSubstr("if (panelsim_stale)"), HasSubstr("\"in\""), Not(HasSubstr("\"clk\""))));
    EXPECT_THAT(lean_for(counter + "assign out = clk ? in : n;"), HasSubstr("\"clk\""));
  }
  for (const char* restless : {"always @* out = out + in;", "always @* begin out = t; t = in + n; end",
                               "assign out = in + 8'($time);", "always @* out = in + 8'($random);",
                               "always @* begin out = in; $display(in); end", "assign out = in + $c8(\"rand()\");"})
    EXPECT_THAT(lean_for(counter + restless), Not(HasSubstr("if (panelsim_stale)"))) << restless;
}

TEST_F(Savings, SwitchThemselvesOffOnCodeOfAnotherForm) {
  const std::string counter = "always @(posedge clk) out <= out + in;";
  EXPECT_EQ(lean_for("always @(posedge clk) out <= #1 in;"), "");
  EXPECT_EQ(lean_for("event e; always @(posedge clk) -> e; always @(e) out <= in;"), "");
  EXPECT_EQ(lean_for(counter, "--trace"), "");
  EXPECT_EQ(lean_for(counter, "--prof-exec"), "");
  ASSERT_NE(lean_for(counter), "");
  for (const char* text : {"", "void f() {", "}", "#define eval other\n", "void f() { \"", "void f() { if }"}) {
    write("odd.cpp", text);
    EXPECT_EQ(lean_eval({path("odd.cpp")}), "") << text;
  }
}

// The edges of a design's other clocks give samples that change nothing, which a screen drops from large blocks.
TEST(RepeatedSamples, ChangeNothingThatAScreenFinds) {
  constexpr std::int64_t kHalfCycle = 50'000;
  const psim::Setup setup{load_part("video"),
                          {{"clk", 1}, {"hsync", 1}, {"vsync", 1}, {"de", 1}, {"r", 10}, {"g", 10}, {"b", 4}}};
  for (unsigned seed = 1; seed <= 40; ++seed) {
    std::minstd_rand random(seed);
    std::vector<Word> words;
    std::vector<std::int64_t> times;
    std::int64_t edge = 0;
    VideoSignal{}.play([&](const Pixel& pixel) {
      const Word pins = pixel.colour | (pixel.hsync ? bit(video_pins::kHsync) : 0) |
                        (pixel.vsync ? bit(video_pins::kVsync) : 0) | (pixel.de ? bit(video_pins::kDe) : 0);
      for (const Word clock : {bit(video_pins::kClock), Word{0}}) {
        for (std::int64_t n = 0, count = 1 + random() % 7; n < count; ++n) {
          words.push_back(pins | clock);
          times.push_back(edge + n * kHalfCycle / count);
        }
        edge += kHalfCycle;
      }
    });
    words[random() % words.size()] ^= bit(video_pins::kHsync + static_cast<int>(seed % 4));
    const auto findings = [&](std::size_t block) {
      Observer nobody;
      const std::unique_ptr<psim::Display> display = make_display(setup, nobody);
      const Samples all{words.data(), times.data(), words.size(), {}, 0};
      for (std::size_t at = 0; at < all.size; at += block) display->feed(all.slice(at, std::min(at + block, all.size)));
      const Outcome outcome = display->finish({edge});
      EXPECT_FALSE(outcome.picture.empty());
      std::vector<std::tuple<std::int64_t, std::int64_t>> rules;
      for (const RuleResult& rule : outcome.rules) rules.emplace_back(rule.count, rule.first.value_or(psim::Time{}).ps);
      return std::pair(rules, outcome.picture.pixels);
    };
    EXPECT_TRUE(findings(100 * seed) == findings(1)) << "seed " << seed;
  }
}

}  // namespace
}  // namespace psim::test
