// Gowin flip-flop with a synchronous reset.
`timescale 1ps / 1ps
module DFFR #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, RESET
);
  panelsim_flip_flop #(.Initial(INIT)) register (
      .clock(CLK), .enable(1'b1), .clear(RESET), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
