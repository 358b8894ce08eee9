// Which variables with both = and <= are warned of. Icarus and Verilator 5.006 disagree on the first three designs.
#include "hdl/mixed_writes.hpp"

#include <gmock/gmock.h>

namespace psim::test {
namespace {

std::vector<std::string> doubts_about(const std::string& body, int release = 6) {
  const HdlDesign design(
      {Source("module top(input clk, input [7:0] n); reg [7:0] v;\n" + body + "\nendmodule", "a.sv")});
  const std::string log = "%Warning-BLKANDNBLK: a.sv:1:49: Unsupported: Blocked and non-blocking assignments: 'top.v'";
  return doubt_mixed_writes(design, read_diagnostics(log), release);
}

TEST(MixedWrites, AreWarnedOfWhereAWriteMayBeLost) {
  for (const std::string body : {
           "always @(clk) if (clk) begin if (n[1]) v <= v + 16; if (n[0]) v = v + 1; end",
           "always @(clk) if (clk) v[3:0] = v[3:0] + 1; always @(posedge clk) v[7:4] <= v[7:4] + 1;",
           "task step; v++; endtask always @(n) if (n[0]) step; else v <= v + 16;",
           "always @* if (n == 5) v = 0; always @(posedge clk) v[0] <= !v[0];",
           "assign v[4:0] = n[4:0]; always @(posedge clk) v[7:4] <= n[3:0];",
       }) {
    EXPECT_THAT(doubts_about(body), ::testing::ElementsAre(::testing::StartsWith("a.sv:2: 'v' is written with =")))
        << body;
    EXPECT_THAT(doubts_about(body, 38), ::testing::IsEmpty());
  }
}

TEST(MixedWrites, AreLeftAloneWhereTheyAreHarmless) {
  for (const std::string body : {
           "assign v[3:0] = n[3:0]; always @(posedge clk) v[7:4] <= v[3:0];",
           "always @* v[0] = clk; always @(posedge clk) v[W-1:1] <= v[W-2:0];",
           "always @(n) v[3:0] = n[3:0]; always @(posedge clk) v[7:4] <= v[3:0];",
           "always begin @(posedge clk); if (n[0]) v = 0; else v <= v + 1; end",
           "initial #5 v = 0; always @(posedge clk) v <= v + 1;",
           "always @(posedge clk) if (n[0]) v = 0; else v <= v + 1;",
       }) {
    EXPECT_THAT(doubts_about(body), ::testing::IsEmpty()) << body;
  }
}

}  // namespace
}  // namespace psim::test
