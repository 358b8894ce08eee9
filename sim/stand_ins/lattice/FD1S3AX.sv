// Lattice flip-flop.
`timescale 1ps / 1ps
module FD1S3AX #(
    parameter GSR = "ENABLED"
) (
    input D, CK,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop register (.clock(CK), .enable(1'b1), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
