#include "hdl/outline.hpp"

#include <gmock/gmock.h>

#include "hdl/diagnostics.hpp"
#include "hdl/edits.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;

std::vector<std::string> token_texts(const std::string& text) {
  const Verilog code(text, "a.v");
  std::vector<std::string> texts;
  for (std::size_t i = 0; i < code.size(); ++i) texts.emplace_back(code[i].text);
  return texts;
}

TEST(Tokens, NumbersNamesAndSignsAreWhole) {
  EXPECT_THAT(token_texts("a<=8 'sh F_F+'z;#1.5e3 #10ns \\b+c [x+:2]<<<=\"\\\";\""),
              ElementsAre("a", "<=", "8 'sh F_F", "+", "'z", ";", "#", "1.5e3", "#", "10ns", "\\b+c", "[", "x",
                          "+:", "2", "]", "<<<=", "\"\\\";\""));
  EXPECT_THAT(token_texts("x = #1 'b0"), ElementsAre("x", "=", "#", "1", "'b0"));
}

TEST(Tokens, CommentsAttributesAndDirectivesAreNone) {
  EXPECT_THAT(token_texts("(* keep *) @(*) /* a */ `default_nettype none b // c\n`timescale 1ns/1ps\n`FOO\n"
                          "`systemc_header\n#include <x>\n`verilog\nd"),
              ElementsAre("@", "(", "*", ")", "b", "`FOO", "d"));
}

TEST(Tokens, PlacesFollowLineDirectives) {
  const Verilog code("a\n`line 40 \"my dir/b.vh\" 1\n\nb\n`line 2 \"a.v\" 2\nc", "a.v");
  EXPECT_THAT((std::vector{code.place(code[0]).text(), code.place(code[1]).text(), code.place(code[2]).text()}),
              ElementsAre("a.v:1", "my dir/b.vh:41", "a.v:2"));
}

TEST(Edits, NestAndKeepEveryLine) {
  const Verilog code("a;b\n`resetall\nc;", "a.v");
  Edits edits(code);
  edits.wrap({0, 2}, "[", "]");
  edits.wrap({0, 2}, "(", ")");
  edits.before(2, "x");
  edits.remove({2, 4});
  EXPECT_THAT(token_texts(edits.applied()), ElementsAre("(", "[", "a", ";", "]", ")", "x", ";"));
  EXPECT_THAT(edits.applied(), ::testing::HasSubstr("\n`resetall\n"));
}

TEST(Outline, HasPortsAndParametersOfBothStyles) {
  const Source source(R"(
module a import p::*; #(int W = 1, X = 2, localparam Y = 3) (input clk, rst, output logic [W-1:0][1:0] q [2], bus.m b);
  function f(input z); return z; endfunction
endmodule : a
module b(x, .y(w)); parameter [1:0] P = 1, Q = {1'b0, 1'b1}; output [3:0] x; reg [3:0] x = 0; endmodule)",
                      "a.sv");
  ASSERT_EQ(source.units.size(), 3U);
  const Definition& a = source.units[1];
  EXPECT_THAT(a.ports, ElementsAre("clk", "rst", "q", "b"));
  EXPECT_EQ(a.parameters().size(), 2U);
  EXPECT_EQ(a.port("rst")->role, "input");
  EXPECT_EQ(a.port("z"), nullptr);
  EXPECT_EQ(source.packed_ranges(*a.port("q")).size(), 2U);
  EXPECT_EQ(source.code.spelled(a.port("q")->unpacked), "[2]");
  const Definition& b = source.units[2];
  EXPECT_THAT(b.ports, ElementsAre("x", "y"));
  EXPECT_EQ(b.parameters()[1]->name, "Q");
  EXPECT_EQ(source.code.spelled(b.declaration("x", b.tokens.first)->type), "reg [3:0]");
}

TEST(Outline, TellsInstancesFromWhatLooksLikeThem) {
  const Source source(R"(module m;
  import "DPI-C" function void f(int a);
  my_t x [3];
  property p(a); a |-> a; endproperty
  check : assert property (p(x)) else $error("no");
  sub #(1) u0(x), u1[1:0](.a(x), .b, .*);
  if (1) sub u2(); else case (2) 0, 1 ? 2 : 3: begin sub u3(); end default sub u4(); endcase
  bind sub spy u5(x);
  always @(posedge x) begin f(1); if (x) t(x); else ; end
  bufif1 (strong0, strong1) #2 (a, b, c);
endmodule)",
                      "a.sv");
  std::vector<std::string> found;
  for (const Instance& i : source.units[1].instances)
    found.push_back(i.module + " " + i.name + (i.conditional ? "?" : "") + (i.alone ? "!" : ""));
  EXPECT_THAT(found, ElementsAre("sub u0", "sub u1", "sub u2?!", "sub u3?", "sub u4?!", "spy u5", "bufif1 "));
  EXPECT_EQ(source.units[1].assertions.size(), 2U);
  EXPECT_EQ(source.units[1].delays.size(), 1U);
}

TEST(Outline, TakesSystemVerilogsKeywordsAsNames) {
  const Source source(
      "module m(input do); reg bit, final, class, priority; always @(posedge do) begin\n"
      "do <= 1; priority <= 0; bit[0] = 1; end sub u(); endmodule",
      "a.v");
  EXPECT_EQ(source.units[1].declarations.size(), 5U);
  EXPECT_EQ(source.units[1].statements.size(), 3U);
  EXPECT_EQ(source.units[1].instances.size(), 1U);
}

TEST(Outline, KnowsAShell) {
  const auto is_shell = [](const std::string& body) {
    return Source("module m #(parameter P = 1) (a, b); input a; output b; " + body + " endmodule", "a.v")
        .units[1]
        .is_shell();
  };
  EXPECT_TRUE(is_shell("tri0 a; specify (a => b) = 1; endspecify"));
  for (const char* body : {"wire b = a;", "assign b = a;", "buf (b, a);", "always @* b = a;"})
    EXPECT_FALSE(is_shell(body)) << body;
}

TEST(Outline, ALongChainOfElsesIsNoNestingButAbsurdNestingIsAnError) {
  std::string chain;
  std::string nest;
  for (int i = 0; i < 5000; ++i) {
    chain += "if (a) b = 1; else ";
    nest += "begin ";
  }
  EXPECT_EQ(Source("module m; initial " + chain + "; endmodule", "a.v").units[1].statements.size(), 10'000U);
  EXPECT_THROW(Source("module m; initial " + nest, "a.v"), Error);
}

TEST(Diagnostics, AreReadAsEachReleaseWritesThem) {
  const std::vector<Diagnostic> messages = read_diagnostics(
      "%Warning-UNDRIVEN: a b.v:3:17: Bits of signal are not driven: 'q'[3:2]\n      : ... In instance top.u\n"
      "%Error: c.v:4:1: syntax error\n   : ... note: In instance 'top'\n%Error: Exiting due to 1 error(s)\n");
  ASSERT_EQ(messages.size(), 3U);
  EXPECT_THAT((std::vector{messages[0].code, messages[0].place().text(), messages[0].quoted(), messages[0].instance,
                           messages[1].instance, messages[2].text}),
              ElementsAre("UNDRIVEN", "a b.v:3", "q", "top.u", "top", "Exiting due to 1 error(s)"));
}

}  // namespace
}  // namespace psim::test
