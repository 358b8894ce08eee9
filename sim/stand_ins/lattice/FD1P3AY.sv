// Lattice flip-flop with an enable. It starts high.
`timescale 1ps / 1ps
module FD1P3AY #(
    parameter GSR = "ENABLED"
) (
    input D, SP, CK,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop #(.Initial(1'b1)) register (.clock(CK), .enable(SP), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
