// Lattice input flip-flop with an enable and an asynchronous clear.
`timescale 1ps / 1ps
module IFS1P3DX #(
    parameter GSR = "ENABLED"
) (
    input D, SP, SCLK, CD,
    output Q
);
  `include "panelsim_gsr.svh"
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (
      .clock(SCLK), .enable(SP), .clear(CD), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
