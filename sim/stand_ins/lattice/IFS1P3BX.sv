// Lattice input flip-flop with an enable and an asynchronous preset. It starts high.
`timescale 1ps / 1ps
module IFS1P3BX #(
    parameter GSR = "ENABLED"
) (
    input D, SP, SCLK, PD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop #(.Initial(1'b1), .Asynchronous(1'b1)) register (
      .clock(SCLK), .enable(SP), .clear(1'b0), .preset(PD), .d(D), .q(Q)
  );
endmodule
