// What each repair does to the text. tb/differential shows that the result behaves as the original should.
#include "hdl/repairs.hpp"

#include <gmock/gmock.h>

namespace psim::test {
namespace {

using ::testing::HasSubstr;
using ::testing::IsEmpty;
using ::testing::Not;
using ::testing::SizeIs;

const std::string kSub = "module sub #(parameter P = 1) (input a, output b); assign b = a; endmodule\n";

struct Repaired {
  std::vector<std::string> lines;
  std::string text;
};

Repaired repaired(const std::string& text, const RepairOptions& options = {6}) {
  HdlDesign design({Source("`timescale 1ns/1ps\n" + kSub + text, "a.sv")});
  design.stand_ins = stand_ins_named("SB_IO");
  const std::vector<std::string> lines = repair(design, options);
  const Verilog& code = design.sources()[0].code;
  EXPECT_EQ(std::count(code.text().begin(), code.text().end(), '\n'), 2 + std::count(text.begin(), text.end(), '\n'));
  return {lines, code.spelled({design.sources()[0].units[1].tokens.end, code.size()})};
}

std::string refusal_of(const std::string& text) {
  try {
    repaired(text);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

struct RepairCase {
  std::string name;
  std::string needs_it;
  std::string becomes;
  std::string does_not;
};

const std::vector<RepairCase> kRepairCases = {
    {"trailing-comma", "sub #(.P(\",\"),) u(.a(x), .b(y),);", "#(.P(\",\") ) u(.a(x), .b(y) );", "sub u(x, );"},
    {"unnamed-instance", "sub #(2) (x, y);", "#(2) unnamed_", "and (y, x, x);"},
    {"redeclared-port", "reg [3:0] q = 5;", "initial q = 5;", "function f; reg q; f = q; endfunction"},
    {"repeated-genvar", "genvar i; generate genvar i; endgenerate", "generate genvar panelsim_again_",
     "genvar i; if (1) begin genvar i; end"},
    {"long-literal", "assign q = 9'h1000c + 2'sb1_01 + 3'o17 + 8'd4294967553;", "9'h00c + 2'sb01 + 3'o7 + 8'b00000001;",
     "assign q = 4'h0F + 3'hF + 4'd20 + 'hFFF;"},
    {"z-comparison", "localparam A = 4'b1???, B = A; assign q = io == B;", "io === (~(~ B ))",
     "localparam A = 4'b1???; assign q = io == 4'b1x00 || io === A || io ==? A;"},
    {"driven-input", "rom u(q); endmodule module rom(input [3:0] d); assign d = 5;", "rom(output [3:0] d)",
     "assign q = 1; rom u(q); endmodule module rom(input [3:0] d); assign d = 5;"},
    {"input-on-pad", "SB_IO pad(.PACKAGE_PIN(clk));", "assign panelsim_wire_",
     "SB_IO pad(.PACKAGE_PIN(io[0]), .INPUT_CLK(clk));"},
    {"net-array-value", "wire [1:0] w [0:1] = '{1, 2};", "w [0:1] ; assign w = '{1, 2};",
     "reg [1:0] w [0:1] = '{1, 2};"},
    {"string-parameter", "localparam string F = \"a\"; sub #(F) u(x, y);", "localparam F = \"a\";",
     "localparam string F = \"a\"; sub #(F == \"a\") u(x, y);"},
    {"inout-bits", "assign io[0] = clk ? 1'bz : 0; sub u(clk, io[1]);", "bufif1",
     "assign io[0] = clk; sub u(clk, io[1]);"},
    {"mixed-assignment", "reg r; always @(posedge clk) if (r) r--; else r <= 1;", "r <= r & ~panelsim_bits_",
     "reg r, m [2]; initial r = 0; always @(posedge clk) begin r <= r <= 1; m[0] = 1; m[1] <= 0; end"},
    {"net-delay", "assign #(1, 2) q = io;", "_came <= #(1) panelsim_late_", "assign #1 io = clk ? 1 : 4'bz;"},
    {"long-delay", "initial #2_000_000 $finish;", "#(64'd2000000)", "initial #1_999_999 $finish;"},
};

std::string in_top(const std::string& body) {
  return "module top(input clk, output [3:0] q, inout [3:0] io);\n" + body + "\nendmodule\n";
}

TEST(Repairs, EachIsMadeWhereNeededNamedAndLeftOutFromTheReleaseThatNeedsNone) {
  for (const Repair& one : all_repairs()) {
    if (one.name.empty()) continue;
    SCOPED_TRACE(one.name);
    const auto example =
        std::find_if(kRepairCases.begin(), kRepairCases.end(), [&](const RepairCase& c) { return c.name == one.name; });
    ASSERT_NE(example, kRepairCases.end());
    const Repaired result = repaired(in_top(example->needs_it), {one.fixed_in - 2});
    ASSERT_THAT(result.lines, SizeIs(1));
    EXPECT_THAT(result.lines[0], AllOf(::testing::StartsWith(example->name + ": "), ::testing::EndsWith("(a.sv:4)")));
    EXPECT_THAT(result.text, HasSubstr(example->becomes));
    EXPECT_THAT(repaired(in_top(example->does_not)).lines, IsEmpty());
    EXPECT_EQ(repaired(in_top(example->needs_it), {one.fixed_in}).lines.empty(), one.fixed_in != Repair::kNoRelease);
  }
}

TEST(Repairs, OneThatCannotBeMadeIsAnErrorThatNamesTheWayOut) {
  EXPECT_THAT(refusal_of(in_top("sub u(x, y); always @(posedge clk) if (x) u.r = 0; else u.r <= 1;")),
              HasSubstr("a.sv:4: 'u.r' is written with both = and <="));
  EXPECT_THAT(refusal_of(in_top("reg r, m [2]; always @(posedge clk) if (r) r = 0; else {r, m[0]} <= 1;")),
              HasSubstr("5.038"));
  EXPECT_THAT(refusal_of(in_top("parameter string F = \"a\"; sub #(F) u(x, y); initial $display(F.len());")),
              HasSubstr("5.042"));
  EXPECT_THAT(refusal_of(in_top("wire [1:0] clk;")), HasSubstr("a.sv:4: the port 'clk' has one bit"));
}

TEST(Repairs, AnInputReachesAPadThroughModulesThatDoNotDriveIt) {
  const auto through = [](const std::string& body) {
    return repaired("module m(inout p); " + body + " endmodule\n" + in_top("m u(clk);")).lines;
  };
  EXPECT_THAT(through("SB_IO pad(.PACKAGE_PIN(p));"), SizeIs(1));
  EXPECT_THAT(through("assign p = 1'bz;"), IsEmpty());
  EXPECT_THAT(through("sub u(1, p);"), IsEmpty());
}

TEST(Repairs, AParameterListIsNoDelay) {
  EXPECT_THAT(repaired("module m import p::*; #(int A = 5000000) (); sub #(5000000) u(); sub #5000000 v();\n"
                       "initial c#(5000000)::f(); endmodule")
                  .lines,
              IsEmpty());
}

TEST(Repairs, AssertionsGoOnlyWhenTheyAreOffAndCaseChecksAlways) {
  const std::string text = in_top("always @* unique case (q) 0: a : assert (clk) x = 1; else $error; endcase");
  EXPECT_THAT(repaired(text).text, AllOf(HasSubstr("assert (clk)"), Not(HasSubstr("unique"))));
  EXPECT_THAT(repaired(text, {6, false}).text, HasSubstr("case (q) 0: ; endcase"));
}

TEST(Repairs, OpenInputsAreTiedLowOnlyWhenRegistersStartOtherwise) {
  const std::string text = in_top("sub u(.b(y)); sub v(, y); sub w(.a()); sub x(.*);");
  EXPECT_THAT(repaired(text).text, HasSubstr("sub u(.b(y));"));
  EXPECT_THAT(repaired(text, {6, true, false}).text,
              HasSubstr(R"(u(.b(y), .\a  (0) ); sub v(0 , y); sub w(.a(0 )); sub x(.*);)"));
}

}  // namespace
}  // namespace psim::test
