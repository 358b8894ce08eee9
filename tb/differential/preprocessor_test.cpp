#include "core/text.hpp"
#include "differential/verilog_case.hpp"

namespace psim::test {
namespace {

TEST_P(VerilogCases, HaveTheSamePinsAsUnderIcarus) {
  const VerilogCase& example = GetParam();
  std::vector<std::string> sources;
  const auto write_files = [&](const VerilogCase::Files& changes) {
    sources.clear();
    for (auto [name, text] : example.files) {
      text = replace_all(text, "TOP_REG", "module top(input clk, input rst_n, output reg [29:0] q = 0);");
      text = replace_all(text, "TOP", "module top(input clk, input rst_n, output [29:0] q);");
      for (const auto& [from, to] : changes) text = replace_all(text, from, to);
      write(name, text);
      if ((name.ends_with(".v") || name.ends_with(".sv")) && !name.starts_with("lib/")) sources.push_back(name);
    }
  };
  write_files({});
  const Edges ours = under_panelsim(sources, example.microseconds, example.design);
  write_files(example.for_icarus);
  sources.insert(sources.begin(), example.icarus.begin(), example.icarus.end());
  if (sources.back().ends_with(".sv")) sources.insert(sources.begin(), "-g2012");
  expect_same(ours, under_icarus(sources, example.microseconds));
}

const std::string kAddsStep = "TOP_REG always @(posedge clk) q <= q + `STEP; endmodule\n";

const std::vector<VerilogCase> kPreprocessorCases = {
    {"EachSourceFindsTheIncludeBesideIt",
     {{"a/p.vh", "localparam P = 3;"},
      {"b/p.vh", "localparam P = 7;"},
      {"c/p.vh", "localparam P = 11;"},
      {"a/sub.v", "module sub(output [7:0] x);\n`include \"p.vh\"\nassign x = P; endmodule"},
      {"b/top.v",
       "TOP_REG\n`include \"p.vh\"\nwire [7:0] x; sub u(x); always @(posedge clk) q <= q * P + x; endmodule"}},
     "include_dirs = ['c']",
     {"-Ic"}},
    {"AHeaderFromAnIncludeFolderFindsItsOwnNeighbour",
     {{"inc/outer.vh", "`include \"inner.vh\"\n`include \"deep/../../up.vh\"\n"},
      {"inc/inner.vh", "`define INNER 5\n"},
      {"inc/deep/x.vh", ""},
      {"up.vh", "`define STEP (`INNER * 3)\n"},
      {"rtl/inner.vh", "`define INNER 9\n"},
      {"rtl/top.v", "`include \"outer.vh\"\n" + kAddsStep}},
     "include_dirs = ['inc']",
     {"-Iinc"}},
    {"AMacroNamesTheInclude",
     {{"rtl/one.vh", "`define A 1\n`define NEXT \"two.vh\"\n"},
      {"inc/two.vh", "`define STEP (`A + 20)\n"},
      {"inc/one.vh", "`define A 2\n`define NEXT \"two.vh\"\n"},
      {"rtl/top.v", "`define FIRST \"one.vh\"\n`include `FIRST\n`include `NEXT\n" + kAddsStep}},
     "include_dirs = ['inc']",
     {"-Iinc"}},
    {"MacrosHoldFromFileToFileInTheUsersOrder",
     {{"z.v", "`define STEP 3\n"},
      {"sub.v", "module sub(output [7:0] x); assign x = `STEP; endmodule\n"},
      {"a.v", "`undef STEP\n`define STEP 10\n"},
      {"top.v",
       "TOP_REG wire [7:0] x; sub u(x); always @(posedge clk)\n`ifdef LATE\nq <= 0;\n`else\nq <= q * `STEP + "
       "x;\n`endif\nendmodule\n"},
      {"late.v", "`define LATE\n"}}},
    {"IfdefChoosesAmongModulesOfOneName",
     {{"top.v", R"(`ifdef SLOW
module sub(input [29:0] a, output [29:0] b); assign b = a + 1; endmodule
`elsif FAST
module sub(input [29:0] a, output [29:0] b); assign b = a + `FAST; endmodule
`else
`include "absent.vh"
module sub(input [29:0] a, output [29:0] b); endmodule
`endif
TOP_REG wire [29:0] n; sub u(q, n); always @(posedge clk) q <= n; endmodule)"}},
     "defines = ['FAST=6']",
     {"-DFAST=6"}},
    {"MacrosMakeModulesPortsAndStatements", {{"top.sv", R"(`define PORTS input clk, input rst_n, \
  output reg [29:0] q = 0
`define COUNTER(name, by) module count_``name(input c, output reg [7:0] n = 0); always @(posedge c) n <= n + by; endmodule
`define ON(edge_, what) always @(edge_) what;
`COUNTER(odd, 3)
`define NAME top
module `NAME(`PORTS);
  wire [7:0] n; count_odd u(clk, n);
  `ON(negedge clk, q <= {q[21:0], n})
endmodule)"}}},
    {"CommentsAndStringsAreNoCode", {{"top.v", R"(// module top(); `include "absent.vh"
/* endmodule ` #20000000 */
TOP_REG
  reg [8*26:1] text = "endmodule; q = 9'h1000c; \"";
  (* keep = "a, b;" *) reg \odd;name = 0;
  always @(posedge clk) begin \odd;name <= !\odd;name ; text <= text >> 8; q <= {\odd;name , text[8:1]}; end
endmodule)"}}},
    {"ATimescaleCarriesOverToTheNextFileEvenWhenAPackageMoves",
     {{"a.sv", "`timescale 1us/1ns\nmodule a(input i, output reg o = 0); always @(i) o <= #0.25 i; endmodule\n"},
      {"b.sv", "module b(input i, output reg o = 0); always @(i) o <= #(0.1 * p::N) i; endmodule\n"},
      {"p.sv", "`timescale 1ns/1ps\npackage p; localparam N = 3; endpackage\n"},
      {"top.sv",
       "TOP reg r = 0; always @(clk) r <= #30 clk; a ua(clk, q[0]); b ub(clk, q[1]); assign q[29:2] = r; endmodule"}},
     "",
     {},
     {{"p::N", "3"}}},
    {"AModuleFromALibraryFolderIsPreprocessedAndRepaired",
     {{"lib/sub.v",
       "module sub(input c, output reg [7:0] n = 0);\n`include \"w.vh\"\nreg [7:0] m = 0;\n"
       "always @(posedge c) begin m <= n; if (m == `W) n = 0; else n <= n + 1; end endmodule"},
      {"lib/w.vh", "`define W 4\n"},
      {"top.v", "TOP sub u(clk, q[7:0]); assign q[29:8] = 0; endmodule"}},
     "verilator_args = ['-y', 'lib']",
     {"-ylib"}},
    {"OldAndNewKeywordsInOneDesign",
     {{"old.v",
       "module old(input do, output reg [3:0] bit = 0); reg [3:0] byte = 0; wire [3:0] #1 int = byte;\n"
       "always @(posedge do) begin byte <= bit; if (byte == 5) bit = 0; else bit <= bit + 1; end endmodule\n"},
      {"top.v", "TOP_REG logic [3:0] n; old u(clk, n); always @(negedge clk) q <= n; endmodule"}},
     "",
     {"-g2001", "-gno-xtypes"},
     {{"logic", "wire"}}},
    {"ATestBenchThatVerilatorCannotReadIsLeftOut",
     {{"top.v", "`define STEP 2\n" + kAddsStep +
                    "module tb; reg r /* verilator public */; absent u(); initial begin assign r = 1; deassign r; end "
                    "endmodule"}}},
    {"ByteOrderMarksAndCarriageReturns",
     {{"s.vh", "\xEF\xBB\xBF`define STEP (1 + \\\r\n 4)\r\n"},
      {"top.v", "\xEF\xBB\xBF// \xB2\xE2\xCA\xD4\r\n`include \"s.vh\"\r\n" + kAddsStep}},
     "",
     {},
     {{"\xEF\xBB\xBF", ""}}},
};

INSTANTIATE_TEST_SUITE_P(Preprocessor, VerilogCases, ::testing::ValuesIn(kPreprocessorCases), VerilogCases::name_of);

}  // namespace
}  // namespace psim::test
