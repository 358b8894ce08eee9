// Lattice flip-flop with an enable and a synchronous reset.
`timescale 1ps / 1ps
module FD1P3IX #(
    parameter GSR = "ENABLED"
) (
    input D, SP, CK, CD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop register (.clock(CK), .enable(SP), .clear(CD), .preset(1'b0), .d(D), .q(Q));
endmodule
