// Xilinx clock multiplexer. Each clock is let go, or taken, while it is low.
`timescale 1ps / 1ps
module BUFGMUX #(
    parameter CLK_SEL_TYPE = "SYNC"
) (
    output O,
    input I0, I1, S
);
  `include "panelsim_settings.svh"
  // These are the two that Xilinx's model, unisims/BUFGMUX.v, tells apart.
  `PANELSIM_OPTION(CLK_SEL_TYPE, "SYNC, ASYNC")

  localparam bit AtOnce = `PANELSIM_IS(CLK_SEL_TYPE, "ASYNC");
  logic first = 1'b1, second = 1'b0;
  always @(negedge I0) first <= !S && !second;
  always @(negedge I1) second <= S && !first;
  assign O = AtOnce ? (S ? I1 : I0) : I0 & first | I1 & second;
endmodule
