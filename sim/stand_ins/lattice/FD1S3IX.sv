// Lattice flip-flop with a synchronous reset.
`timescale 1ps / 1ps
module FD1S3IX #(
    parameter GSR = "ENABLED"
) (
    input D, CK, CD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop register (.clock(CK), .enable(1'b1), .clear(CD), .preset(1'b0), .d(D), .q(Q));
endmodule
