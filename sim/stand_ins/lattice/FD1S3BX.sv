// Lattice flip-flop with an asynchronous preset. It starts high.
`timescale 1ps / 1ps
module FD1S3BX #(
    parameter GSR = "ENABLED"
) (
    input D, CK, PD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop #(.Initial(1'b1), .Asynchronous(1'b1)) register (
      .clock(CK), .enable(1'b1), .clear(1'b0), .preset(PD), .d(D), .q(Q)
  );
endmodule
