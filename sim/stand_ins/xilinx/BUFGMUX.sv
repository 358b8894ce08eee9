// Xilinx clock multiplexer. Each clock is let go, or taken, while it is low.
`timescale 1ps / 1ps
module BUFGMUX #(
    parameter CLK_SEL_TYPE = "SYNC"
) (
    output O,
    input I0, I1, S
);
  logic first = 1'b1, second = 1'b0;
  always @(negedge I0) first <= !S && !second;
  always @(negedge I1) second <= S && !first;
  assign O = CLK_SEL_TYPE == "ASYNC" ? (S ? I1 : I0) : I0 & first | I1 & second;
endmodule
