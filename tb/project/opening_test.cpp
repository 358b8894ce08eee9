// Benches on projects, with missing modules and stubs, as a user runs them.
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ContainsRegex;
using ::testing::ElementsAre;

const std::string kSmallRaster = R"(
module raster #(parameter Total = 80) (input clk, output hsync, vsync, de);
  reg [7:0] x = 0, y = 0;
  always @(posedge clk) if (x != Total - 1) x <= x + 1; else {x, y} <= {8'd0, y == 39 ? 8'd0 : y + 8'd1};
  assign hsync = x >= 6, vsync = y >= 2, de = x >= 12 && x < 76 && y >= 4 && y < 36;
endmodule
)";

const std::string kScreen = R"(
[displays.screen]
part = "video"
pins = { clk = "clk", hsync = "hsync", vsync = "vsync", de = "de", r = "r", g = "g", b = "b" }
)";

class Opening : public Workspace {
 protected:
  /// A top whose colour is `ink`, which the body drives.
  void write_top(const std::string& body) const {
    write("raster.v", kSmallRaster);
    write("top.sv",
          "module top #(parameter Total = 80) (input clk, output hsync, vsync, de, output [3:0] r, g, b);\n"
          "  wire [11:0] ink; raster #(Total) t(clk, hsync, vsync, de); assign {r, g, b} = de ? ink : 0;\n" +
              body + "\nendmodule\n");
  }
  void write_bench(const std::string& design) const {
    write("bench.toml", "[design]\nsources = ['top.sv', 'raster.v', '*.v']\ntop = 'top'\n" + design +
                            "\n[clocks]\nclk = '1MHz'" + kScreen);
  }
  Json measured() const { return report()["displays"]["screen"]["measured"]; }
};

TEST_F(Opening, TheBenchFollowsItsProject) {
  write_top("`ifdef LIT\n paint p(ink);\n`endif");
  write("paint.v", "module paint(output [11:0] ink);\n`include \"Parts\\Body.VH\"\nendmodule\n");
  write("parts/body.vh", "assign ink = `LIT;\n");
  write("broken_tb.v", "`include \"nowhere.vh\"\nmodule tb; top t(); endmodule\n");
  write("scrap.v", "always @(posedge clk) q <= d;\n");
  write("q/b.sdc", "create_clock -period 500 [get_ports clk]\ncreate_clock -period 10 [get_ports other]\n");
  std::string project =
      "set_global_assignment -name TOP_LEVEL_ENTITY top\nset_global_assignment -name SDC_FILE b.sdc\n"
      "set_global_assignment -name VERILOG_MACRO \"LIT=12'h0F0\"\nset_parameter -name SAFE_WRITE VERIFIED\n";
  for (const std::string file : {"TOP.SV", "broken_tb.v", "scrap.v", "paint.v", "raster.v"})
    project += "set_global_assignment -name VERILOG_FILE ..\\" + file + "\n";
  write("q/b.qsf", project);
  const Finished drafted = panelsim({"init", "."});
  EXPECT_THAT(drafted.output,
              AllOf(HasSubstr("project = \"q/b.qsf\"\n# top"), ContainsRegex("clk = \"project\" .*2MHz")));
  write("bench.toml", drafted.output);
  EXPECT_THAT(run("bench.toml", {"--strict"}), ExitsSaying(0, "does not name the parameter SAFE_WRITE"));
  EXPECT_EQ(measured()["clock_hz"], 2'000'000);
  EXPECT_THAT(run("bench.toml", {"--set", "clocks.clk=3MHz"}), ExitsSaying(0, "b.sdc:1 constrains it to 2 MHz"));

  write("q/b.qsf", project + "set_parameter -name Total 90\n");
  write("q/b.sdc", "create_clock -period 250 [get_ports clk]\n");
  write("bare.toml", "[design]\nproject = 'q/b.qsf'" + kScreen);
  for (const char* bench : {"bench.toml", "bare.toml"}) {
    EXPECT_THAT(run(bench), Exits(0));
    EXPECT_EQ(measured()["clock_hz"], 4'000'000);
    EXPECT_EQ(measured()["h_total"], 90);
  }
  write("q/b.sdc", "");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(2, "the project's constraints give 'clk' no clock"));
  EXPECT_THAT(run("bare.toml", {"--set", "design.target=x"}), ExitsSaying(2, "has no target 'x'"));
}

TEST_F(Opening, AllMissingModulesAreNamedWithWhatWouldHaveMadeThem) {
  write_top(
      "cordic a(.q(ink));\n secret h(.q(x));\n nios c(.q(y));\n ALU d(p, q, s);\n if (Total > 1) nobody e(.q(z));");
  write("ip/cordic.xci", R"({"ip_inst": {"xci_name": "cordic", "component_reference": "xilinx.com:ip:cordic:6.0"}})");
  write("hidden.v",
        "module secret(output q);\n`pragma protect begin_protected\n`pragma protect data_block\nAAAA\n"
        "`pragma protect end_protected\nendmodule\n");
  write("nios.qsys", "");
  write_bench("");
  EXPECT_THAT(run("bench.toml"),
              AllOf(ExitsSaying(2, "top.sv:3: no source defines module 'cordic': Vivado makes it from ip/cordic.xci"),
                    ExitsSaying(2, "'secret': it is encrypted IP, in hidden.v"),
                    ExitsSaying(2, "'nios': it is made from nios.qsys"),
                    ExitsSaying(2, "'ALU': its ports are not those of the Gowin primitive"),
                    ExitsSaying(2, "top.sv:7: no source defines module 'nobody'")));
}

TEST_F(Opening, StubsDriveZeroAndAModuleInAnUntakenBranchIsNotMissed) {
  write_top(R"(
  wire busy, done; wire [3:0] data; logic [1:0] rows [2]; reg on = 1;
  flash f(.clk(clk), .on(on), .busy(busy), .data(data[1:0]), .more(data[3:2]), .implicit(loose));
  defparam f.Size = 4;
  if (Total == 80) ddr d(.done, .*); else no_such_cell n(.q(done));
  assign ink = on && {busy, done, data, rows[0], rows[1], loose} === 0 ? 12'h0F0 : 0;)");
  write("ddr.v",
        "module ddr(input clk, output done, output [1:0] rows [2]); assign done = 1; phy p(.c(clk)); endmodule\n");
  write_bench("stubs = ['flash', 'ddr', 'flahs']");
  EXPECT_THAT(run("bench.toml", {"--strict", "--set", "run.registers=one"}),
              AllOf(ExitsSaying(0, "left out, and their outputs are 0: ddr, flash"),
                    ExitsSaying(0, "no instance of the stub 'flahs'")));
  EXPECT_THAT(report()["stubs"], ElementsAre("ddr", "flash"));
  EXPECT_THAT(run("bench.toml", {"--set", "parameters.Total=81", "--set", "design.assertions=false"}),
              ExitsSaying(2, "no source defines module 'no_such_cell'"));
  EXPECT_THAT(run("bench.toml", {"--set", "design.stubs=top"}), ExitsSaying(2, "the top module cannot be a stub"));
}

TEST_F(Opening, WhatVhdlMissesIsToldAtItsOwnLine) {
  write("top.vhd", R"(library ieee; use ieee.std_logic_1164.all;
entity top is port(clk: in std_logic; hsync, vsync: out std_logic); end;
architecture a of top is
  component Core port(c: in std_logic; d: out std_logic); end component;
begin
  u: Core port map(c => clk, d => hsync);
  vsync <= clk;
end;)");
  write("core.vhd", "entity core is end;\n`protect begin_protected\nAAAA\n`protect end_protected\n");
  EXPECT_THAT(panelsim({"init", "."}),
              ExitsSaying(2, "top.vhd:6: no source defines module 'Core': it is encrypted IP, in core.vhd"));
  EXPECT_THAT(panelsim({"init", ".", "--stub", "core", "--no-run"}), ExitsSaying(0, "stubs = [\"core\"]"));
}

TEST_F(Opening, AModuleBesideTheSourcesBeatsAStandInOfItsName) {
  write_top("MUX2 m(.I0(1'b0), .O(ink));");
  write("MUX2.sv", "module MUX2(input I0, output [11:0] O); assign O = 12'h00F; endmodule\n");
  write_bench("");
  EXPECT_THAT(run("bench.toml", {"--strict"}), Exits(0));
  EXPECT_THAT(report()["stand_ins"], ElementsAre());
}

TEST_F(Opening, ARingOfLcellsIsStoppedAndAnyOtherLoopIsNamed) {
  write_top(
      "wire [40:0] ring; assign ring[0] = !ring[40];\n for (genvar i = 0; i < 40; ++i) lcell c(ring[i], ring[i + 1]);\n"
      "reg [3:0] n = 0; always @(posedge clk) n <= n + 1; wire late; lcell plain(n[0], late);\n"
      "assign ink = late == n[0] ? {11'h700, ring[3]} : 0;");
  write_bench("");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(0, "this lcell is in a loop that oscillates"));
  EXPECT_THAT(read("out/report.json"), Not(HasSubstr("plain")));
  write_top("wire ring = !(ring && de); assign ink = ring;");
  EXPECT_THAT(run("bench.toml"), AllOf(ExitsSaying(2, "feeds itself and never settles"), ExitsSaying(2, "(top.sv:")));
}

}  // namespace
}  // namespace psim::test
