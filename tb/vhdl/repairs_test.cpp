#include <gmock/gmock.h>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"
#include "vhdl/foreign_modules.hpp"
#include "vhdl/ghdl.hpp"
#include "vhdl/ghdl_repair.hpp"
#include "vhdl/line_repairs.hpp"
#include "vhdl/undefined_values.hpp"

namespace psim::test {
namespace {

using ::testing::AllOf;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::StartsWith;
using ::testing::ThrowsMessage;

/// A top with the input `a` and the output `y`, as GHDL lays it out.
std::string top_module(const std::string& body) {
  return "module top\n  (input  [3:0] a,\n   output [3:0] y);\n" + body + "endmodule\n";
}

auto is_refused(const std::string& reason) { return ThrowsMessage<ConversionError>(HasSubstr(reason)); }

TEST(GhdlRepairs, SoundVerilogNeedsNone) {
  const RepairedVerilog result = repair_ghdl_verilog({top_module("  assign y = a;\n")});
  EXPECT_THAT(result.repairs, ElementsAre());
  EXPECT_EQ(result.top, "top");
}

TEST(GhdlRepairs, OutputOfAnotherFormIsRefused) {
  EXPECT_THAT([] { repair_ghdl_verilog({"module top(input a);\n"}); }, is_refused("not in the form"));
}

TEST(GhdlRepairs, Constants) { EXPECT_EQ(with_plain_constants(R"(y = "01XZ" & "11";)"), "y = 4'b01XZ & 2'b11;"); }

TEST(GhdlRepairs, SignedOperations) {
  EXPECT_EQ(with_signed_operations("  assign y = $signed(a) >> b;"), "  assign y = $signed(a) >>> b;");
  EXPECT_EQ(with_signed_operations("  assign y = a / b; // sdiv"), "  assign y = $signed(a) / $signed(b);");
  EXPECT_EQ(with_signed_operations("  assign y = a / b; // udiv"), "  assign y = a / b; // udiv");
}

TEST(GhdlRepairs, Names) { EXPECT_EQ(with_escaped_names("  wire reg;"), "  wire \\reg ;"); }

TEST(GhdlRepairs, Collisions) {
  const std::string start = "module top\n  (output u_o);\n  wire u_o;\n";
  const RepairedVerilog result =
      repair_ghdl_verilog({start + "  assign u_o = u_o;\n  part u (\n    .o(u_o));\nendmodule\n"});
  EXPECT_THAT(result.text, AllOf(HasSubstr("assign u_o = u_o__of_instance;"), HasSubstr(".o(u_o__of_instance)")));
  EXPECT_THAT(result.repairs, ElementsAre(StartsWith("ghdl-collisions: ")));
  EXPECT_THAT([] { repair_ghdl_verilog({top_module("  wire a;\n")}); }, is_refused("two different nets"));
}

TEST(GhdlRepairs, Inouts) {
  const std::string start =
      "module part\n  (inout  p);\nendmodule\nmodule top\n  (inout  pin);\n  wire u_p;\n  part u (\n    .p(u_p));\n";
  const RepairedVerilog result = repair_ghdl_verilog({start + "  assign pin = u_p;\nendmodule\n"});
  EXPECT_THAT(result.text, HasSubstr(".p(pin)"));
  EXPECT_THAT(result.repairs, ElementsAre(StartsWith("ghdl-inouts: ")));
  EXPECT_THAT([&] { repair_ghdl_verilog({start + "endmodule\n"}); }, is_refused("both ways"));
}

TEST(GhdlRepairs, Defaults) {
  const std::string verilog = top_module("  always @*\n    case (a)\n      4'b0001: n1_o <= a;\n    endcase\n");
  const auto repaired = [&](const std::string& value) {
    return repair_ghdl_verilog({verilog, "  with a select n1_o <=\n    " + value + " when others;\n"}).text;
  };
  EXPECT_THAT(repaired("\"1010\""), HasSubstr("default: n1_o <= 4'b1010;"));
  EXPECT_THAT([&] { repaired("gone"); }, is_refused("lacks the net gone"));
}

TEST(GhdlRepairs, InitialValues) {
  const std::string verilog = top_module(
      "  assign y = n1_q;\n  always @(posedge c or posedge r)\n    if (r)\n      n1_q <= a;\n    else\n      n1_q <= "
      "a;\n");
  const RepairedVerilog with_value = repair_ghdl_verilog({verilog, "  signal n1_q : t := \"0110\";\n"});
  EXPECT_THAT(with_value.text, HasSubstr("initial\n    n1_q = 4'b0110;"));
  EXPECT_THAT(with_value.unset_registers, ElementsAre());
  EXPECT_THAT(repair_ghdl_verilog({verilog}).unset_registers, ElementsAre("y"));
}

TEST(GhdlRepairs, OnlyDefinedBitsKeepAnInitialValue) {
  Lines lines{"  initial", "    r = 4'bX;", "  initial begin", "    m[0] = 5'b1XX01;", "    end", "    s = 4'bX;"};
  drop_undefined_initial_values(lines);
  EXPECT_THAT(lines, ElementsAre("  initial", "    begin end", "  initial begin",
                                 "    begin m[0][4:4] = 1'b1; m[0][1:0] = 2'b01; end", "    end", "    s = 4'bX;"));
}

TEST(GhdlRepairs, ALongRunInAMemoryBecomesALoop) {
  Lines lines{"  initial begin", "    m[100] = 1'b0;"};
  for (int i = 99; i >= 0; --i) lines.push_back("    m[" + std::to_string(i) + "] = 1'b1;");
  shorten_memory_contents(lines);
  EXPECT_THAT(lines, ElementsAre("  initial begin", "    m[100] = 1'b0;",
                                 HasSubstr("(at__ = 0; at__ <= 99; at__ = at__ + 1) m[at__] = 1'b1;")));
}

TEST(GhdlRepairs, WhatNothingDrivesIsZAtTheTop) {
  const std::string verilog =
      "module part\n  (output [3:0] o);\n  wire [3:0] s;\n  assign o = s;\n  assign s = 4'bX; // "
      "(signal)\nendmodule\n" +
      top_module("  wire [3:0] u_o;\n  assign y = u_o;\n  part u (\n    .o(u_o));\n");
  const RepairedVerilog result = repair_ghdl_verilog({verilog});
  EXPECT_THAT(result.text, AllOf(HasSubstr("assign s__z = 4'b1111;"), HasSubstr(".o(u_o), .o__z(u_o__z));"),
                                 HasSubstr("assign y[3] = y__z[3] ? 1'bz : y__v[3];")));
  EXPECT_THAT(result.repairs, ElementsAre(StartsWith("ghdl-undriven: "), StartsWith("ghdl-tristates: ")));
  GhdlOutput assigned{verilog};
  assigned.targets = {"s"};
  EXPECT_THAT([&] { repair_ghdl_verilog(assigned); }, is_refused("loses the latch s"));
  assigned.log = "warning: signal \"s\" is never assigned";
  EXPECT_EQ(repair_ghdl_verilog(assigned).text, result.text);
}

TEST(GhdlRepairs, AnInstanceIsFittedToTheModuleThatHasItsPorts) {
  const std::vector<HdlUnit> modules{
      {"PLL", {}, words_of("module PLL #(parameter real Gain = 1, parameter N = 1) (input ClkIn);", false)},
      {"PLL", {}, words_of("module PLL #(parameter GAIN = 1) (input CLKI);", false)}};
  Lines lines{"  pll #(", "    .gain(64'b0011111111111" + std::string(51, '0') + "),", "    .n(32'b101))", "    u (",
              "    .clkin(a));"};
  fit_instances(lines, modules);
  EXPECT_THAT(lines, ElementsAre("  PLL #(", "    .Gain(1.50000000000000000e+00),", "    .N(32'sb101))", "    u (",
                                 "    .ClkIn(a));"));
}

TEST(GhdlRepairs, AreOnlyForTheVersionThatTheyKnow) {
  EXPECT_TRUE(converts_reliably("GHDL 2.0.0 (Debian 2.0.0+dfsg-6.2) [Dunoon edition]"));
  for (const char* version : {"GHDL 2.0.0-dev (1.0.0.r955)", "GHDL 1.0.0 (Ubuntu)", "GHDL 3.0.0", "an unknown GHDL"})
    EXPECT_FALSE(converts_reliably(version)) << version;
}

TEST(VhdlOutline, EveryBeginningOfAFileIsRead) {
  const std::string text = R"(entity e is port (a : in bit := '('; b : out t range 1 to 2); end; -- after
architecture r of e is type t is record x : bit; end record; signal s : t; begin
  g : if x generate p : process (a) begin if a = bit'('1') then s <= x"F" & "a""b"; else null; end if; end process;
  end generate; end;)";
  for (std::size_t size = 0; size < text.size(); ++size)
    EXPECT_LE(VhdlFile("e.vhd", text.substr(0, size)).regions.size(), 6);
  const VhdlFile file("e.vhd", text);
  Lines statements;
  for (const VhdlStatement& statement : file.statements) statements.push_back(file.words.spelled(statement.words));
  EXPECT_THAT(statements, ElementsAre("if x", "if a = bit'('1')", R"(s <= x"F" & "a""b")", "", "null"));
  EXPECT_EQ(file.objects.size(), 3);
  EXPECT_EQ(file.regions[2].words.end, file.words.size());
}

}  // namespace
}  // namespace psim::test
