// Lattice flip-flop with an enable and a synchronous set. It starts high.
`timescale 1ps / 1ps
module FD1P3JX #(
    parameter GSR = "ENABLED"
) (
    input D, SP, CK, PD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop #(.Initial(1'b1)) register (.clock(CK), .enable(SP), .clear(1'b0), .preset(PD), .d(D), .q(Q));
endmodule
