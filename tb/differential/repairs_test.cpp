#include "differential/verilog_case.hpp"

namespace psim::test {
namespace {

// In the designs with mixed assignments, another register reads each variable at the same edge or the next. Without
// that, Verilator optimises its copy away, and is right by luck.
const std::vector<VerilogCase> kDesignsToRepair = {
    {"MixedAssignmentsOfEveryForm", {{"top.sv", R"(TOP_REG
  /* verilator lint_off BLKANDNBLK */
  reg [3:0] a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0;
  reg [3:0] t = 0;
  always @(posedge clk) begin
    t <= t + 1;
    if (a == 3) a -= 2; else a <= a + 1;
    if (t[0]) b++; else b <= b * 2;
    if (t[1]) {c, d[1:0]} = {c, d[1:0]} + 6'd7; else {d, c} <= {c, d} + 8'd1;
`ifndef NEVER
    if (t == 5) e = 9;
`endif
    if (t[2]) e <= e + 1;
    f <= f + 1;
    if (f == 3) f = 9;
    g[0] <= !g[0];
    g[3:1] = t[2:0];
  end
  always @(negedge clk) q <= {a, b, c, d, e, f, g};
endmodule)"}}},
    {"MixedAssignmentsInTasksLoopsAndBlocks", {{"top.v", R"(TOP_REG
  reg [7:0] n = 0, m = 0, t = 0;
  integer i = 0;
  task clear; n = 1; endtask
  task step; n <= n + 3; endtask
  task halve(input [7:0] from, output [7:0] to); to = from / 2; endtask
  always @(posedge clk or negedge rst_n)
    if (!rst_n) begin i <= 1; m <= 5; end
    else begin : body
      t <= t + 1;
      if (n > 10) clear; else step;
      if (t[1:0] == 2) halve(m, m); else m <= m + 7;
      if (t[0]) for (i = 0; i < t; i = i + 2) ; else i <= i + 1;
    end
  always @(negedge clk) q <= {n, m, i[7:0]};
endmodule)"}}},
    {"MixedAssignmentsInGenerateScopesAndPorts",
     {{"top.v", R"(module sub(c, o); input c; output [0:3] o; reg [0:3] o = 0;
  always @(posedge c) if (o[1]) o[1:3] = 1; else o <= o + 2;
endmodule
TOP_REG
  wire [3:0] o; wire [11:0] all; sub u(clk, o);
  genvar i;
  for (i = 0; i < 3; i = i + 1) begin : g
    reg signed [3:0] r = 0;
    always @(posedge clk) case (r) i + 2: r = -1; default: r <= r + 1; endcase
    assign all[4*i+:4] = r;
  end
  always @(negedge clk) q <= {o, all};
endmodule)"}}},
    {"MixedAssignmentsFromTwoProcessesAndOnADividedClock", {{"top.v", R"(TOP_REG
  reg [7:0] v = 0, w = 0; reg half = 0;
  always @(posedge clk) v[3:0] = v[3:0] + 1;
  always @(posedge clk) v[7:4] <= v[7:4] + 3;
  always @(posedge clk) begin half <= !half; if (w == 4) w = 0; else w <= w + 1; end
  always @(posedge half) q <= {v, w};
endmodule)"}}},
    {"MixedAssignmentsToAnEnumAMemoryAndWithADelay", {{"top.sv", R"(TOP_REG
  typedef enum logic [1:0] {A, B, C} state_t;
  state_t s = A;
  reg [3:0] m [0:1], d = 0, t = 0;
  initial m[0] = 0;
  always @(posedge clk) begin
    t <= t + 1;
    case (s) A: s <= B; B: s = C; default: if (t[0]) s <= A; endcase
    if (m[0] == 2) m[0] = 0; else m[0] <= m[0] + 1;
    if (d == 3) d = 0; else if (d == 0) d <= 1; else d <= #10 d + 1;
  end
  always @(negedge clk) q <= {s, m[0], d};
endmodule)"}}},
    {"LongDelaysFromMacrosIncludesAndExpressions",
     {{"wait.vh", "#5_000_000 q = q + 1;\n"}, {"top.sv", R"(`timescale 1ns/1ps
`define PAUSE(n) #(n * 1000000)
package times; localparam int Long = 4_500_000; endpackage
module sub import times::*; #(parameter int N = 0) (output reg o = 0); initial #(times::Long) o = 1; endmodule
TOP_REG
  integer wait_ns = 2_500_000; wire o; sub u(o);
  task rest(input integer n); #n; endtask
  initial begin : steps
`ifndef QUICK
    #4_400_000;
`endif
    q = 1;
`include "wait.vh"
    `PAUSE(5) q = {o, 2'd3};
    #(2 * wait_ns) q = 9;
    rest(4_300_000);
    q = #4_600_000 5;
    q <= #(wait_ns * 2) 6;
  end
endmodule)"}},
     "",
     {},
     {},
     35'000},
    {"LongRealDelays",
     {{"top.sv", R"(`timescale 1us/1ns
TOP_REG
  parameter real Pause = 4500.25;
  realtime gap = 2200.5;
  initial begin
    #5ms q = 1;
    #4400.125 q = 2;
    #Pause q = 3;
    if (q == 3) #(gap) q = 4; else q = 0;
    #4.5e3 q = 5;
    #(gap / 500) q = 6;
  end
endmodule)"}},
     "",
     {},
     {},
     21'000},
    {"DelayedNetsSwallowShorterPulses", {{"top.v", R"(`timescale 1ns/1ps
TOP
  reg [3:0] n = 0; reg pulse = 0;
  always @(posedge clk) begin n <= #1 n + 1; pulse <= #1 1; end
  always @(posedge pulse) pulse <= #2 0;
  wire [4:0] #0.5 sum = n + 4'd9;
  wire [8:0] late;
  assign #1 late[3:0] = n, late[4] = pulse;
  assign #3 late[5] = pulse;
  if (1) assign #2 {late[8:7], late[6]} = 3'b101;
  reg on = 0; initial #4 on = 1;
  assign q = on ? {sum, late} : 0;
endmodule)"}}},
    {"DelaysInModulesOfDifferentTimeUnits", {{"top.v", R"(`timescale 1us/1ns
module slow(output reg o = 0); always #3 o = !o; endmodule
`timescale 1ns/1ps
TOP reg r = 0; always #1100 r = !r; slow u(q[0]); assign q[29:1] = r; endmodule)"}}},
    {"LiteralsWithTooManyDigits", {{"top.v", R"(TOP_REG
  always @(posedge clk) q <= q + 9'h1000c + 2'b1_01 + 3'o17 + 8'd4294967553 + {4'shF7, 1'b10};
endmodule)"}}},
    {"CastsInRealArithmeticOfParameters", {{"top.sv", R"(TOP_REG
  /* verilator lint_off WIDTHTRUNC */
  localparam real RATE = 25.2e6;
  localparam [19:0] N = 6144;
  localparam int IDEAL = int'(RATE * int'(N) / 128 / 44100);
  localparam int WIDTH = $clog2(int'(real'(IDEAL) * 1.1) + int'(RATE / int'(-N)));
  reg [WIDTH-1:0] ones = '1;
  always @(posedge clk) q <= q + IDEAL + ones;
endmodule)"}}},
    {"LibertiesInDeclarationsAndInstances",
     {{"top.v", R"(module add #(parameter N = 1, /*1*/) (input [7:0] a, output [7:0] b); assign b = a + N; endmodule
module top(input clk, input rst_n, output /*2*/[29:0] q);
  /*3*/reg [29:0] q = 7;
  wire [7:0] x, y;
  genvar i;
  generate /*4*/genvar i;
    for (i = 0; i < 1; i = i + 1) begin : g add #(.N(3), /*1*/) u(.a(q[7:0]), .b(x), /*1*/); end
  endgenerate
  add #(2) /*5*/(x, y);
  always @(posedge clk) q <= y;
endmodule)"}},
     "",
     {},
     {{", /*1*/", ""}, {"/*2*/", "reg "}, {"/*3*/reg [29:0]", "initial"}, {"/*4*/genvar i;", ""}, {"/*5*/", "v"}}},
    {"AFileNamePassesThroughStringParameters",
     {{"a_long_name.hex", "3\n1\n4\n2\n"},
      {"top.sv", R"(module rom #(parameter FILE = "") (input [1:0] a, output [3:0] d);
  reg [3:0] m [0:3]; initial $readmemh(FILE, m); assign d = m[a];
endmodule
module inner #(parameter string FILE = "", int N = 0) (input [1:0] a, output [3:0] d); rom #(FILE) u(a, d); endmodule
module outer #(int N = 0, string STEM = "") (input [1:0] a, output [3:0] d); inner #(.FILE({STEM, ".hex"})) u(a, d); endmodule
TOP_REG reg [1:0] a = 0; wire [3:0] d; outer #(.STEM("a_long_name")) u(a, d);
  always @(posedge clk) begin a <= a + 1; q <= d; end
endmodule)"}},
     "",
     {},
     {{"parameter string", "parameter"}, {", string STEM", ", parameter STEM"}, {"int N", "parameter N"}}},
    {"AnArrayOfNetsWithAValue",
     {{"top.sv", R"(TOP_REG reg [1:0] a = 0;
  wire [7:0] w [0:2] = '{8'd5, {6'd0, a}, 8'd9};
  always @(posedge clk) begin a <= a == 2 ? 0 : a + 1; q <= w[a] + w[1]; end
endmodule)"}},
     "",
     {},
     {{" = '{8'd5, {6'd0, a}, 8'd9}", "; assign w[0] = 5, w[1] = a, w[2] = 9"}}},
    {"PlainAndFloatingDriversOnOneInoutVector", {{"top.v", R"(module drive(input en, output open, output [1:0] plain);
  assign open = en ? 1'b0 : 1'bz;
  assign plain = {en, !en};
endmodule
module header(input [1:0] n, inout [7:0] io);
  drive u(n[0], io[0], io[2:1]);
  if (1) assign io[3] = n[1];
  assign io[4] = n[1] ? 1'b0 : 1'bz, io[5] = 0;
endmodule
TOP reg [1:0] n = 0; always @(posedge clk) n <= n + 1;
  tri1 [7:0] io; header h(n, io); assign q = {22'd0, io} & 30'hFF;
endmodule)"}}},
    {"DrivenInputsReservedNamesAndWideConstants",
     {{"top.v", R"(module register(input wire [7:0] from, input wire [7:0] data);
  /* verilator no_inline_module */
  assign data = from + 3;
endmodule
TOP reg [7:0] n = 0; wire [7:0] read; register r(n, read);
  reg [4095:0] text [0:1];
  initial begin text[1] = ~4096'd0; text[0] = 4096'h1_00000002_00000003_00000004_00000005_00000006_00000007_00000008_00000009; end
  always @(posedge clk) begin n <= n + 1; if (n == 200) text[n[0]] <= 0; end
  assign q = {text[n[0]][32 * n[7:1]+:8], read};
endmodule)"}}},
    {"CaseChecksDoNotStopTheRun", {{"top.sv", R"(TOP_REG
  reg [2:0] hot = 0; reg [3:0] n, m;
  always @(posedge clk) hot <= !rst_n || hot[2] ? 1 : hot << 1;
  always @* begin n = 0; unique case (1'b1) hot[0]: n = 1; hot[1]: n = 2; hot[2]: n = 3; endcase end
  always @* begin m = 0; case (hot) // synopsys full_case parallel_case
    1: m = 5; 2: m = 6; endcase end
  always @(negedge clk) if (hot != 0) q <= {n, m};
endmodule)"}}},
    {"BitsThatNothingDrivesAreZ", {{"top.v", R"(module shell(input c, output [1:0] o); endmodule
module half #(parameter Both = 0) (input c, output [1:0] o);
  assign o[0] = c;
  if (Both) begin : g assign o[1] = !c; end
endmodule
module sometimes #(parameter On = 0) (input c, output o, never); if (On) begin : g assign o = c; end endmodule
module through(input i, output o); assign o = i; endmodule
TOP
  /* verilator lint_off UNDRIVEN */
  wire nothing; wire [4:7] rising; supply1 pulled;
  assign rising[5:7] = {3{clk}};
  shell s(clk, q[1:0]);
  half a(clk, q[3:2]);
  sometimes b(.c(clk), .o());
  sometimes #(1) c(.c(clk), .o(q[4]), .never(q[5]));
  through t(nothing, q[6]);
  assign q[12:8] = {rising, nothing}, q[7] = pulled;
  assign q[15:13] = {1'bz, clk, 1'b0};
  assign q[27:20] = 0;
endmodule)"}}},
    {"AComparisonWithZIsNeverTrue", {{"top.v", R"(TOP_REG
  parameter [3:0] Upper = 4'b1???;
  reg [3:0] n = 0;
  always @(posedge clk) begin
    n <= n + 1;
    q <= 0;
    if (n == Upper) q[0] <= 1;
    if (4'b0z10 == n) q[1] <= 1;
    if (n == {2'b01, 2'bzz}) q[2] <= 1;
    if (!n[3]) q[3] <= n != Upper;
    casez (n) Upper: q[4] <= 1; default: ; endcase
  end
endmodule)"}}},
    {"AnOutputThatIsLetGoIsZ",
     {{"top.v", R"(module pad(input en, input [29:0] i, output [29:0] o); assign o = en ? i : 30'bz; endmodule
TOP reg [29:0] n = 0; always @(posedge clk) n <= n + 1; pad u(n[1] ^ n[3], n, q); endmodule)"}}},
};

INSTANTIATE_TEST_SUITE_P(Repairs, VerilogCases, ::testing::ValuesIn(kDesignsToRepair), VerilogCases::name_of);

}  // namespace
}  // namespace psim::test
