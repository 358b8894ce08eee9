#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

#include "core/text.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

class Runner : public Workspace {
 protected:
  Json lcd() const { return report()["displays"]["lcd"]; }

  /// Runs the bench with every tool of the build replaced by one that fails, though it looks the same to the cache.
  Finished run_without_building(const std::string& bench, std::vector<std::string> more) const {
    more.insert(more.begin(), {"env", "COMPILER_PATH=/nonexistent", "GCC_EXEC_PREFIX=/nonexistent/",
                               "VERILATOR_BIN=/nonexistent", kProgram.string(), "run", bench, "--out", "out"});
    return program(more);
  }
};

TEST_F(Runner, AFindingHasItsValuesItsContextAndItsRemedy) {
  EXPECT_THAT(
      run(kLcdBench, {"--set", "inputs.width=2"}),
      ExitsSaying(1,
                  "error: lcd: at 19.222250 ms: E was high for 200 ns; HD44780 needs 230 ns (PWEH) [hd44780.e-width]\n"
                  "  while writing function set: 8 bits, 1 line (0x30); 7 more like it, worst 200 ns\n"
                  "  at 10 MHz, hold E high for at least 3 clocks\n"));
  const Json rule = lcd()["rules"]["hd44780.e-width"];
  EXPECT_EQ(Json({rule["status"], rule["count"], rule["worst"], rule["min"], rule["unit"], rule["first_ps"]}),
            Json({"fail", 8, 200'000, 230'000, "ps", 19'222'250'000}));
  EXPECT_EQ(lcd()["measured"]["text"], Json({"fine            ", "                "}));
  EXPECT_THAT(read("out/lcd.log"), HasSubstr("write data 'f' to address 0x00"));
  EXPECT_EQ(report()["unset_inputs"], Json({"mishap"}));
}

TEST_F(Runner, InputsClocksPartsAndLimitsNeedNoRebuild) {
  ASSERT_THAT(run(kLcdBench), Exits(0));
  EXPECT_THAT(
      run_without_building(kLcdBench, {"--set", "clocks.clk=9MHz", "--set", "inputs.word=next", "--set",
                                       "part=hd44780-20x4", "--set", "limits.e_width=1us", "--set", "run.time=30ms"}),
      ExitsSaying(1, "│next                │"));
  EXPECT_THAT(run_without_building(kLcdBench, {"--set", "design.defines.NEW=1"}), Exits(2));
}

TEST_F(Runner, ARealProjectBuildsAsItIsAndAgainWhenAnIncludeChanges) {
  write("my rtl/top.v",
        "`timescale 1us/1ns\n`include \"period.vh\"\nmodule top #(parameter Name = \"\") (input [3:0] KEY, output reg "
        "scl = 1, output reg "
        "sda = 1);\n"
        "  reg [3:0] rom [0:0];\n  wire [1:0] narrow = KEY;\n  integer i;\n"
        "  initial begin\n    $readmemh(\"rom.hex\", rom);\n    $display(\"%0s %0d\", Name, rom[0] + pkg::Two);\n    "
        "wait (KEY[2]);\n    #`HALF sda = 0;\n"
        "    for (i = 0; i < 20; i = i + 1) #`HALF scl = !scl;\n    #`HALF sda = 1;\n  end\nendmodule\n");
  write("my rtl/z_pkg.sv", "package pkg; localparam int Two = 2; endpackage\n");
  write("my rtl/period.vh", "`define HALF 5\n");
  write("data/rom.hex", "7\n");
  write("b.toml",
        "[design]\nsources = ['my rtl/*v']\nworkdir = 'data'\nparameters.Name = 'a \"b\"'\n[inputs]\n'KEY[2]' = "
        "[['0s', 0], ['1ms', 1]]\n"
        "[run]\ntime = '2ms'\n[displays.bus]\npart = 'i2c-standard'\npins = { scl = 'scl', sda = 'sda' }\n");
  EXPECT_THAT(run("b.toml"), ExitsSaying(0, "1 byte in 1 transfer"));
  EXPECT_THAT(read("out/design.log"), HasSubstr("a \"b\" 9"));
  EXPECT_THAT(read("out/build.log"), HasSubstr("%Warning-WIDTH"));
  write("my rtl/period.vh", "`define HALF 4\n");
  EXPECT_THAT(run("b.toml"), ExitsSaying(1, "at 1.012000 ms: SCL was low for 4 µs"));
}

TEST_F(Runner, DelaysOfOver32BitsOfPicosecondsDoNotWrapRound) {
  write("top.sv",
        "\xEF\xBB\xBF"
        R"(`timescale 1us/1ns
`define LONG 5000
package times; localparam int Long = 5000; endpackage
module top import times::*; #(parameter Other = 1) (output reg scl = 1, output reg sda = 1);
  integer wait_us = 2500;
  initial begin : steps
    #5000;
    #5_000 sda = 1;
    #(2 * wait_us) sda = 1;
    #`LONG sda = 1;
    if (Other) #Long;
    repeat (2) #wait_us;
    sda = #5000 1;
    #5ms;
    #(4_999us) #0.5 #500ns $display("at %0d", $time);
  end
endmodule
)");
  write("b.toml",
        "design.sources = ['top.sv']\ndisplays.d = { part = 'i2c-fast', pins = { scl = 'scl', sda = 'sda' } }");
  EXPECT_THAT(run("b.toml"), ExitsSaying(1, "[run.no-activity]"));
  EXPECT_THAT(read("out/design.log"), HasSubstr("at 45000\n"));
}

TEST_F(Runner, ARegisterWithBothKindsOfAssignmentBehavesAsInIcarus) {
  write("top.v", R"(module top(input clk, output scl, sda);
  reg [3:0] wraps = 0, loses = 0, parts = 0, state = 0;
  integer i;
  assign {scl, sda} = 3;
  always @(posedge clk) if (wraps == 2) wraps = 0; else wraps <= wraps + 1;
  always @(posedge clk) begin : both
    loses <= loses + 1;
    if (loses == 3) loses = 9;
    parts[0] <= !parts[0];
    for (i = 1; i < 4; i = i + 1) parts[i] = loses[i];
    case (state)
      0: state = 5;
      5: state <= 7;
      default: state = state <= 7 ? 8 : 0;
    endcase
  end
  always @(negedge clk) if ($time > 0) $display("%h %h %h %h", wraps, loses, parts, state);
endmodule
)");
  write("tb.v", "module tb; reg clk = 0; top t(clk, , ); initial repeat (20) #5 clk = !clk; endmodule\n");
  ASSERT_THAT(program({"iverilog", "-o", "sim", "tb.v", "top.v"}), Exits(0));
  write("b.toml",
        "design.sources = ['top.v']\nclocks.clk = '1MHz'\nrun.time = '10.2us'\n"
        "displays.d = { part = 'i2c-fast', pins = { scl = 'scl', sda = 'sda' } }");
  EXPECT_THAT(run("b.toml"), Exits(1));
  EXPECT_EQ(read("out/design.log"), program({"vvp", "sim"}).output);
}

TEST_F(Runner, ABuildErrorShowsTheFirstRealOne) {
  write("top.v",
        "module top(input clk, output [1:0] e);\n  wire [3:0] w = clk;\n  assign e = missing_thing(clk;\nendmodule\n");
  write("b.toml",
        "design.sources = ['top.v']\ndisplays.d = { part = 'i2c-fast', pins = { scl = 'e[0]', sda = 'e[1]' } }");
  EXPECT_THAT(run("b.toml"), ExitsSaying(2, "error: top.v:3:"));
  EXPECT_EQ(report()["verdict"], "error");
  EXPECT_TRUE(exists("out/build.log"));
}

TEST_F(Runner, SplitPinsAndTwoTargetsShareABus) {
  const std::string pins =
      "pins.scl = { in = 'scl_i', enable = 'scl_pull_o' }\npins.sda = { in = 'sda_i', out = '0', enable = 'sda_pull_o' "
      "}\n";
  write("b.toml", "[design]\nsources = ['" + (kSource / "rtl/i2c/*.sv").string() +
                      "']\nparameters = { Subaddress = \"3'd1\", PowerSaving = true }\n"
                      "[clocks]\nclk_i = '12MHz'\n[reset]\nport = 'rst_ni'\nactive = 'low'\n[inputs]\ncells_i = "
                      "0x9A\n[run]\ntime = '10ms'\n"
                      "[displays.first]\npart = 'pcf8576c'\n" +
                      pins + "[displays.second]\npart = 'pcf8576c'\nsubaddress = 1\n" + pins +
                      "[displays.watch]\npart = 'i2c-standard'\n" + pins);
  ASSERT_THAT(run("b.toml", {"--strict"}), Exits(0));
  const Json displays = report()["displays"];
  EXPECT_EQ(displays["first"]["measured"]["ram"][0], 0);
  EXPECT_EQ(displays["second"]["measured"]["ram"][0], 0xA);
  EXPECT_EQ(displays["second"]["measured"]["stretches"], 15);
  EXPECT_EQ(displays["watch"]["measured"]["bytes"], 21);
}

TEST_F(Runner, ADesignThatDrivesTheBusInAReadIsContentionEvenWithTheSameValue) {
  copy_bench("faults/hasty_lcd.toml", "b.toml", {{"rs = \"rs\"", "rs = \"rs\", rw = \"rs\""}});
  EXPECT_THAT(run("b.toml"), ExitsSaying(1, "the design drives DB during a read"));
}

TEST_F(Runner, AnInoutCarriesAnswersHoweverItIsWired) {
  write("top.v",
        R"(module top(inout [71:0] header, inout [0:7] rising, inout [11:4] buffered, inout d7, inout [6:0] low);
  reg e = 0, rw = 0;
  wire [7:0] code = 8'hA5, from_buffers;
  assign header[2:0] = {1'b0, rw, e};
  assign header[68:61] = rw ? 8'bz : code;
  assign rising = rw ? 8'bz : code;
  for (genvar i = 0; i < 8; i = i + 1) IOBUF pad(.IO(buffered[i + 4]), .I(code[i]), .O(from_buffers[i]), .T(rw));
  assign d7 = rw ? 1'bz : code[7];
  for (genvar i = 0; i < 7; i = i + 1) assign low[i] = rw ? 1'bz : code[i];
  initial begin
    #20_000_000 e = 1;
    #500 e = 0;
    #60_000 rw = 1;
    #500 e = 1;
    #500 $display("read %h %h %h %h", header[68:61], rising, from_buffers, {d7, low});
    e = 0;
  end
endmodule
)");
  std::string bench = "design.sources = ['top.v']\nrun.time = '21ms'\n";
  for (const std::string db : {"header[68:61]", "rising", "buffered", "d7,low"}) {
    bench += "[displays." + db.substr(0, 2) + "]\npart = 'hd44780-16x2'\n" +
             "pins = { e = 'header[0]', rw = 'header[1]', rs = 'header[2]', db = '" + db + "' }\n";
  }
  write("b.toml", bench);
  EXPECT_THAT(run("b.toml"), Exits(0));
  // Each module was given the address 0x25, and is no longer busy.
  EXPECT_THAT(read("out/design.log"), HasSubstr("read 25 25 25 25"));
}

TEST_F(Runner, PlainOutputsOnAnInoutHeaderLeaveItsOtherBitsFree) {
  write("top.v", R"(module master(clk, scl, sda, lamps, nack);
  input clk;
  output reg scl = 1;
  inout sda;
  output [1:0] lamps;
  output reg nack = 1;
  reg [5:0] step = 0;
  reg [11:0] bits = {2'b10, 8'h4E, 2'b10};
  assign sda = bits[11] ? 1'bz : 1'b0;
  assign lamps = 2'b01;
  always @(posedge clk) if (step < 41) begin
    step <= step + 1;
    if (step[0]) scl <= step[1]; else if (!step[1]) bits <= {bits[10:0], 1'b1};
    if (step == 36) $display("ack %b", sda);
  end
endmodule
module top(input clk, inout [35:0] GPIO);
  master u(.clk(clk), .scl(GPIO[2]), .sda(GPIO[7]), .lamps(GPIO[21:20]), .nack());
  assign GPIO[30] = 0, GPIO[33:32] = 1;
  always @(posedge clk) if (u.step == 0) $display("idle %h", GPIO);
endmodule
)");
  write("b.toml",
        "design.sources = ['top.v']\nclocks.clk = '100kHz'\nrun.time = '1ms'\n"
        "displays.d = { part = 'pcf8574-16x2', pins = { scl = 'GPIO[2]', sda = 'GPIO[7]' } }");
  EXPECT_THAT(run("b.toml"), ExitsSaying(1, "[run.no-activity]"));
  EXPECT_EQ(read("out/design.log"), "idle dbfdfffff\nack 0\n");
}

TEST_F(Runner, PinDelaysMoveTheMargins) {
  EXPECT_THAT(run(kLcdBench, {"--set", "delays.rs=160ns"}), Exits(0));
  EXPECT_EQ(lcd()["rules"]["hd44780.address-setup"]["worst"], 40'000);
  EXPECT_THAT(run(kLcdBench, {"--set", "delays.rs=161ns"}), ExitsSaying(1, "RS changed 39 ns before E rose"));
}

TEST_F(Runner, WarningsAndUnusedWaiversOnlyFailUnderStrict) {
  EXPECT_THAT(run(kLcdBench, {"--set", "inputs.clear=16000"}), ExitsSaying(0, "[hd44780.slow-oscillator]"));
  EXPECT_THAT(run(kLcdBench, {"--set", "inputs.clear=16000", "--strict"}), Exits(1));
  copy_bench("faults/hasty_lcd.toml", "b.toml",
             {{"[run]", "[[waivers]]\nrule = 'hd44780.e-width'\nreason = 'a fast module'\n[run]"}});
  EXPECT_THAT(run("b.toml", {"--set", "inputs.width=1", "--strict"}), ExitsSaying(0, "waived: a fast module"));
  EXPECT_THAT(run("b.toml"), ExitsSaying(0, "warning: b.toml:17: the waiver for hd44780.e-width is unused"));
}

TEST_F(Runner, ARunThatNeverGetsItsFramesEndsAndSaysWhichPinStoodStill) {
  copy_bench("faults/small_video.toml", "b.toml", {{"vsync = \"uo[1]\"", "vsync = \"!extra\""}});
  const Finished stuck = run("b.toml");
  EXPECT_THAT(stuck, ExitsSaying(1, "the display saw no whole frame in 1 s; vsync never moved"));
  EXPECT_THAT(stuck.output, AllOf(HasSubstr("VSYNC never pulses"), Not(HasSubstr("reset"))));
  EXPECT_THAT(run(kLcdBench, {"--set", "reset.active=high"}), ExitsSaying(1, "if 'rst_n' is in fact active low"));
}

TEST_F(Runner, JudgesExactlyTheFramesAskedForAndCanSaveThem) {
  EXPECT_THAT(run(kVideoBench, {"--set", "inputs.extra=1", "--set", "run.frames=3", "--frames-out", "all"}),
              ExitsSaying(1, "1 clock too long, and the back porch took it"));
  EXPECT_EQ(report()["displays"]["screen"]["rules"]["video.h-total"]["count"], 3 * 21);
  EXPECT_TRUE(exists("all/screen-0003.png") && !exists("all/screen-0004.png"));
  const Image picture = read_png(path("out/screen.png"));
  EXPECT_THAT((std::vector{picture.at(0, 0), picture.at(4, 0), picture.at(0, 2), picture.at(31, 11)}),
              ElementsAre(0, 0xFF5500, 0x00AA00, 0xFFFF00));
}

TEST_F(Runner, ADesignThatEndsBadlyStillLeavesAReportAndAReadableTrace) {
  for (const auto& [mishap, words] : {std::pair("1", "the design gave up"),
                                      {"2", "the design hangs"},
                                      {"4", "the design crashed (Segmentation fault) at 19.44"}}) {
    EXPECT_THAT(run(kLcdBench, {"--set", std::string("inputs.mishap=") + mishap, "--set", "run.stall=1s",
                                "--trace-from", "19.4ms"}),
                ExitsSaying(2, words));
    EXPECT_EQ(report()["verdict"], "error");
    EXPECT_EQ(lcd()["measured"]["write_strobes"], 5);
    EXPECT_THAT(program({"fst2vcd", "out/findings.fst"}), ExitsSaying(0, " step [3:0] "));
  }
  EXPECT_THAT(run(kLcdBench, {"--set", "inputs.mishap=5"}), ExitsSaying(2, "the design ended the process"));
  EXPECT_EQ(report()["verdict"], "error");
  EXPECT_THAT(run(kLcdBench, {"--set", "inputs.mishap=3"}), ExitsSaying(0, "the design called $finish"));
}

TEST_F(Runner, CtrlCLeavesAReport) {
  const pid_t child = fork_work([&] {
    std::filesystem::current_path(path(""));
    return ::execl(kProgram.c_str(), "panelsim", "run", kVideoBench.c_str(), "--out", "out", "--set",
                   "run.frames=1000000000", nullptr);
  });
  while (!exists("out/screen.log") || read("out/screen.log").empty())
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  ::kill(child, SIGINT);
  int status = 0;
  ::waitpid(child, &status, 0);
  EXPECT_EQ(exit_status(status), 2);
  EXPECT_THAT(report()["error"].get<std::string>(), HasSubstr("interrupted"));
  EXPECT_GT(report()["displays"]["screen"]["measured"]["frames"], 0);
  EXPECT_THAT(program({"fst2vcd", "out/findings.fst"}), ExitsSaying(0, " hsync "));
}

TEST_F(Runner, TraceAddsInnerSignalsOnlyAroundTheFindings) {
  ASSERT_THAT(run(kVideoBench, {"--set", "inputs.extra=1", "--set", "run.frames=200", "--trace"}), Exits(1));
  const std::string wave = program({"fst2vcd", "out/findings.fst"}).output;
  EXPECT_THAT(wave, HasSubstr(" x [5:0] "));
  EXPECT_THAT(read("out/findings.gtkw"), HasSubstr("small_video.visible"));
  EXPECT_LT(std::count(wave.begin(), wave.end(), '\n'), 200 * 21 * 51);
}

TEST_F(Runner, AFolderThatCannotBeWrittenOrAFullDiskIsStatusTwo) {
  write("file", "");
  EXPECT_THAT(panelsim({"run", kLcdBench, "--out", "file/out"}), ExitsSaying(2, "file/out: cannot create the folder"));
  // A limit on the size of this process's files stands for a full disk.
  ASSERT_THAT(run(kVideoBench), Exits(0));
  EXPECT_THAT(program({"prlimit", "--fsize=500000", kProgram.string(), "run", kVideoBench, "--out", "out", "--set",
                       "run.frames=200", "--record", "pins.vcd"}),
              ExitsSaying(2, "cannot write: File too large"));
  EXPECT_EQ(report()["verdict"], "error");
}

TEST_F(Runner, OutputReplacesOnlyOrdinaryFiles) {
  make_folder(path("out"));
  for (const std::string name : {"out/junit.xml", "pipe.vcd", "pipe.fst"}) {
    ASSERT_THAT(program({"mkfifo", name}), Exits(0));
    EXPECT_THAT(run(kLcdBench, {"--record", name}),
                ExitsSaying(2, name + ": cannot write: it is not an ordinary file"));
    EXPECT_TRUE(std::filesystem::is_fifo(path(name)));
    std::filesystem::remove(path(name));
  }
  std::filesystem::create_symlink("kept/pins.vcd", path("link.vcd"));
  EXPECT_THAT(run(kLcdBench, {"--record", "link.vcd"}), ExitsSaying(2, "link.vcd: cannot write: it is a link to"));
  write("kept/pins.vcd", "old");
  EXPECT_THAT(run(kLcdBench, {"--record", "link.vcd"}), Exits(0));
  EXPECT_TRUE(std::filesystem::is_symlink(path("link.vcd")));
  EXPECT_THAT(read("kept/pins.vcd"), HasSubstr("$enddefinitions"));
}

TEST_F(Runner, TheExpectedPictureIsNeverOverwritten) {
  ASSERT_THAT(run(kVideoBench), Exits(0));
  EXPECT_THAT(run(kVideoBench, {"--set", "expect.image=out/screen.png"}),
              ExitsSaying(2, "would replace this expected one"));
  EXPECT_TRUE(exists("out/screen.png"));
}

}  // namespace
}  // namespace psim::test
