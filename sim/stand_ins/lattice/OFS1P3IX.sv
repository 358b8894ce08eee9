// Lattice output flip-flop with an enable and a synchronous reset.
`timescale 1ps / 1ps
module OFS1P3IX #(
    parameter GSR = "ENABLED"
) (
    input D, SP, SCLK, CD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop register (.clock(SCLK), .enable(SP), .clear(CD), .preset(1'b0), .d(D), .q(Q));
endmodule
