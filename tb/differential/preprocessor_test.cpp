#include "support/differential.hpp"

namespace psim::test {
namespace {

TEST_F(Differential, ACounter) {
  write("top.v",
        "module top(input clk, rst_n, output reg [29:0] q = 5);\n"
        "always @(posedge clk or negedge rst_n) if (!rst_n) q <= 0; else q <= q * 3 + 1;\nendmodule\n");
  expect_same(under_panelsim({"top.v"}, 20), under_icarus({"top.v"}, 20));
}

}  // namespace
}  // namespace psim::test
