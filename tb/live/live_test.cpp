// run --live and run --watch, as a user drives them.
#include <fmt/format.h>

#include <csignal>
#include <thread>

#include "core/text.hpp"
#include "support/virtual_screen.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

constexpr Colour kBlue = 0x0000FF;
constexpr Colour kMagenta = 0xFF00FF;

// A blue picture that a button turns magenta, if it is held for 20 ms, and a character module.
constexpr const char* kBoard = R"(
module board (input clk, rst_n, lcd_n, spare, extra, input [1:0] btn, input [31:0] word,
              output hs, vs, de, r, b, e, rs, output [7:0] db);
  wire [0:4] uo;
  reg [17:0] held = 0;
  reg lit = 0;
  small_video video (.clk, .extra, .poked(6'd0), .uo);
  hasty_lcd lcd (.clk, .rst_n(lcd_n), .word, .width(4'd5), .clear(16'd21600), .mishap(3'd0), .e, .rs, .db);
  always @(posedge clk) begin
    held <= btn == 2'b11 && spare ? held + 1 : 0;
    lit <= rst_n && (lit || held == 200_000);
  end
  assign {hs, vs, de} = uo[0:2];
  assign {r, b} = {de && lit, de};
endmodule
)";

constexpr const char* kBoardBench = R"([keys]
up = "btn[0]"
r = "!rst_n"
p = "!spare"

[design]
sources = ["*.sv"]
top = "board"

[clocks]
clk = "10MHz"

[reset]
port = "rst_n"
active = "low"

[inputs]
btn = 2
lcd_n = 1
word = "fine"

[run]
time = "25ms"

[displays.screen]
part = "video"
mode = { clock = "10MHz", h = [32, 4, 6, 8], v = [12, 2, 3, 4] }
pins = { clk = "clk", hsync = "hs", vsync = "vs", de = "de", r = "r", g = "0", b = "b" }

[displays.lcd]
part = "hd44780-16x2"
pins = { e = "e", rs = "rs", db = "db" }
expect.text = ["fine"]
)";

class Live : public Workspace {
 protected:
  using Words = std::vector<std::string>;

  Live() {
    write("board.sv", kBoard);
    write("b.toml", kBoardBench);
    for (const std::string name : {"small_video.sv", "hasty_lcd.sv"})
      write(name, read_file(kSource / "tb/faults" / name));
  }

  static Words command(Words more) {
    more.insert(more.begin(), {kProgram, "run", "b.toml", "--out", "out"});
    return more;
  }
  static Words without_screen(Words words) {
    words.insert(words.begin(), {"env", "SDL_VIDEODRIVER=dummy"});
    return words;
  }

  void start(Words words) {
    write("said.log", "");
    words.insert(words.begin(), {"sh", "-c", "echo $$ >pid.log; exec \"$@\"", "sh"});
    running_.emplace(Command{words, path(""), path("said.log")});
    status_.reset();
  }

  /// Throws if the program ends first, or if minutes go by.
  void wait_until(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes(4);
    for (; !condition(); std::this_thread::sleep_for(std::chrono::milliseconds(20))) {
      if (status_ || std::chrono::steady_clock::now() > deadline) throw Error("waited in vain:\n" + read("said.log"));
      status_ = running_->poll();
    }
  }
  void wait_for_file(const std::string& name) {
    wait_until([&] { return exists(name); });
  }
  /// Waits for the next time that the program says this, and returns all that it said since the last wait.
  std::string wait_for_text(const std::string& text) {
    wait_until([&] { return read("said.log").find(text, heard_) != std::string::npos; });
    const std::string said = read("said.log").substr(heard_);
    heard_ += said.find(text) + text.size();
    return said.substr(0, said.find(text));
  }

  Finished finish() {
    wait_until([&] { return status_.has_value(); });
    return {*status_, read("said.log")};
  }
  Finished interrupt() {
    ::kill(std::stoi(read("pid.log")), SIGINT);
    return finish();
  }
  /// A live run with no screen, which is interrupted once it has shown that frame.
  Finished close_after(int frame, const Words& settings) {
    std::filesystem::remove_all(path("out"));
    Words words = command({"--live", "--frames-out"});
    for (const std::string& setting : settings) words.insert(words.end(), {"--set", setting});
    start(without_screen(words));
    wait_for_file(fmt::format("out/frames/screen-{:04}.png", frame));
    return interrupt();
  }

 private:
  std::optional<Process> running_;
  std::optional<int> status_;
  std::size_t heard_ = 0;
};

class LiveOnScreen : public Live {
 protected:
  void open(const Words& more) {
    start(screen_.on_it(command(more)));
    wait_until([&] {
      window_ = trim(program(screen_.on_it({"xdotool", "search", "--onlyvisible", "--name", "^panelsim"})).output);
      return !window_.empty() && xdotool({"windowfocus", window_}).status == 0;
    });
  }
  Finished xdotool(Words words) const {
    words.insert(words.begin(), "xdotool");
    return program(screen_.on_it(words));
  }
  void tap(const std::string& key) const { xdotool({"key", key}); }

  Image screenshot() {
    const std::string name = fmt::format("out/screenshot-{:03}.png", ++screenshots_);
    tap("s");
    wait_for_file(name);
    return read_png(path(name));
  }
  void wait_for_colour(Colour colour, std::ptrdiff_t pixels = 10'000) {
    wait_until([&] {
      const Image image = screenshot();
      return std::count(image.pixels.begin(), image.pixels.end(), colour) >= pixels;
    });
  }

  std::string window_;

 private:
  VirtualScreen screen_{path("xvfb.log")};
  int screenshots_ = 0;
};

TEST_F(LiveOnScreen, ATapChangesThePictureAndTheReplayHasTheSamePins) {
  ASSERT_THAT(run("b.toml", {"--build-only"}), Exits(0));
  open({"--live", "--record", "live.fst", "--set", "run.stall=1ms"});
  wait_for_colour(kBlue);
  tap("Up");
  wait_for_colour(kMagenta);
  // The bench has taken p, so this must not pause.
  tap("p");
  tap("r");
  wait_for_colour(kBlue);
  tap("space");
  Image paused;
  wait_until([&] {
    const Image before = std::exchange(paused, screenshot());
    return before == paused;
  });
  tap("n");
  wait_until([&] { return screenshot() != paused; });
  tap("q");
  ASSERT_THAT(finish(), ExitsSaying(0, "replay: panelsim run out/replay.toml"));

  write("elsewhere/kept.toml", read("out/replay.toml"));
  ASSERT_THAT(panelsim({"run", "elsewhere/kept.toml", "--out", "again", "--record", "again.fst"}), Exits(0));
  EXPECT_EQ(report("again")["simulated_ps"], report()["simulated_ps"]);
  EXPECT_THAT(panelsim({"diff", "live.fst", "again.fst"}), Exits(0));
  const std::string time = "run.time=" + report()["simulated_ps"].dump() + "ps";
  ASSERT_THAT(run("b.toml", {"--set", time, "--record", "untouched.fst"}), Exits(0));
  EXPECT_THAT(panelsim({"diff", "live.fst", "untouched.fst"}), Exits(1));
}

TEST_F(LiveOnScreen, TheWindowOutlastsABrokenSave) {
  constexpr Colour kErrorText = 0xFF8070;
  ASSERT_THAT(run("b.toml", {"--build-only"}), Exits(0));
  open({"--live", "--watch"});
  wait_for_colour(kBlue);
  write("board.sv", replace_all(kBoard, "endmodule", "endmodul"));
  EXPECT_THAT(wait_for_text("waiting for a save"), HasSubstr("error: board.sv:"));
  wait_for_colour(kErrorText, 100);
  write("board.sv", kBoard);
  wait_for_colour(kBlue);
  xdotool({"windowclose", window_});
  finish();
  EXPECT_EQ(report()["displays"].size(), 2);
}

TEST_F(Live, ClosingMakesNeitherAFalseFailureNorAFalsePass) {
  // The bench's 25 ms are 238 frames, and the module has its text after 23 ms.
  EXPECT_THAT(close_after(2, {"run.time=1000s", "displays.lcd.expect.text=['never']"}),
              ExitsSaying(2, "the run was closed too soon to judge it"));
  EXPECT_THAT(close_after(250, {"run.time=1000s", "run.frames=1000000"}),
              ExitsSaying(0, "closed before it was as long"));
  EXPECT_THAT(close_after(250, {"displays.lcd.expect.text=['never']"}), ExitsSaying(1, "[expect.text]"));
  EXPECT_THAT(close_after(500, {"inputs.lcd_n=[['0s',1],['26ms',0],['27ms',1]]",
                                "inputs.word=[['0s','fine'],['26ms','next']]"}),
              ExitsSaying(0, "expect.text held at 25.000000 ms"));
  EXPECT_THAT(panelsim({"run", "out/replay.toml"}), ExitsSaying(0, "next"));
}

TEST_F(Live, AFindingIsToldWhileTheRunGoesOn) {
  start(without_screen(
      command({"--live", "--set", "inputs.extra=1", "--set", "inputs.lcd_n=0", "--set", "run.time=1000s"})));
  EXPECT_THAT(wait_for_text("[video.h-total]"), Not(HasSubstr("FAIL")));
  EXPECT_THAT(interrupt(), Exits(1));
  EXPECT_THAT(broken_rules(report()["displays"]["lcd"]), ::testing::IsEmpty());
}

TEST_F(Live, WithNoScreenItSaysSoBeforeBuilding) {
  Words words = command({"--live"});
  words.insert(words.begin(), {"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-u", "SDL_VIDEODRIVER",
                               "XDG_RUNTIME_DIR=" + path("").string()});
  EXPECT_THAT(program(words), ExitsSaying(2, "error: there is no screen for --live"));
  EXPECT_FALSE(exists("out"));
}

TEST_F(Live, TheProgramIsNotLinkedWithSdl) {
  EXPECT_THAT(program({"ldd", kProgram}).output, AllOf(HasSubstr("libc.so"), Not(HasSubstr("SDL"))));
}

TEST_F(Live, ADesignThatOnlyGhdlCanRunIsRefused) {
  write("t.vhd", R"(library ieee; use ieee.std_logic_1164.all;
entity t is port (e, rs : out std_logic := '0'; db : out std_logic_vector(3 downto 0) := x"0"); end;
architecture a of t is begin process begin wait for 1 ms; e <= '1'; wait for 1 ms; e <= '0'; end process; end;)");
  write("b.toml",
        "design.sources = ['t.vhd']\n[displays.lcd]\npart = 'hd44780-16x2'\npins = {e='e', rs='rs', db='db'}");
  start(without_screen(command({"--live"})));
  EXPECT_THAT(finish(), ExitsSaying(2, "only GHDL simulates this one"));
}

TEST_F(Live, AMistakeInKeysIsAnErrorAtItsLineInAnyRun) {
  for (const auto& [line, message] :
       {std::pair("upp = 'btn[0]'", "b.toml:2: the keyboard has no key 'upp'; did you mean 'up'?"),
        {"up = 'bnt[0]'", "b.toml:2: board has no port 'bnt'"},
        {"up = 'btn'", "b.toml:2: the key's input 'btn' has 2 bits; choose one"},
        {"up = 'hs'", "b.toml:2: the key's input 'hs' is not an input"},
        {"up = 'clk'", "b.toml:2: 'clk' is already driven by the clock"},
        {"up = 'rst_n'", "b.toml:2: the reset is active low, so a released key would hold it; write \"!rst_n\""},
        {"up = 'spare'", "b.toml:4: the key 'up' is \"spare\"; a bit cannot rest at both levels"}}) {
    write("b.toml", replace_all(kBoardBench, "up = \"btn[0]\"", line));
    EXPECT_THAT(run("b.toml"), ExitsSaying(2, message));
  }
}

TEST_F(Live, AReleasedKeyHasItsLevelWithoutAWindow) {
  // Only while spare is high does the button count.
  ASSERT_THAT(run("b.toml", {"--set", "inputs.btn=3"}), Exits(0));
  EXPECT_EQ(read_png(path("out/screen.png")).at(0, 0), kMagenta);
}

TEST_F(Live, WatchRunsAgainAfterEachSave) {
  const std::string waiting = "waiting for a save";
  write("board.sv", "`include \"deep/down.svh\"\n" + std::string(kBoard));
  write("deep/down.svh", "");
  start(command({"--watch"}));
  EXPECT_THAT(wait_for_text(waiting), HasSubstr("PASS"));
  write("b.toml", replace_all(kBoardBench, "word = \"fine\"", "word = \"fail\""));
  EXPECT_THAT(wait_for_text(waiting), AllOf(HasSubstr("b.toml changed"), HasSubstr("FAIL")));
  write("deep/down.svh", "broken");
  EXPECT_THAT(wait_for_text(waiting), AllOf(HasSubstr("deep/down.svh changed"), HasSubstr("error: ")));
  write("deep/down.svh", "");
  EXPECT_THAT(wait_for_text(waiting), AllOf(HasSubstr("deep/down.svh changed"), HasSubstr("FAIL")));
  write("new.sv", "broken");
  EXPECT_THAT(wait_for_text(waiting), AllOf(HasSubstr("new.sv changed"), HasSubstr("error: ")));
  std::filesystem::remove(path("new.sv"));
  EXPECT_THAT(wait_for_text(waiting), HasSubstr("FAIL"));

  // This run would never end.
  std::filesystem::remove(path("out/lcd.log"));
  write("b.toml", replace_all(kBoardBench, "25ms", "100000s"));
  wait_for_file("out/lcd.log");
  write("b.toml", replace_all(kBoardBench, "[\"fine\"]", "[\"else\"]"));
  EXPECT_THAT(wait_for_text(waiting), AllOf(HasSubstr("FAIL"), Not(HasSubstr("interrupted"))));
  const Finished ended = interrupt();
  EXPECT_THAT(ended, Exits(1));
  EXPECT_THAT(ended.output, ::testing::EndsWith("Ctrl-C ends\n"));
}

}  // namespace
}  // namespace psim::test
