// Gowin flip-flop on the falling edge with a synchronous reset.
`timescale 1ps / 1ps
module DFFNR #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, RESET
);
  panelsim_flip_flop #(.Initial(INIT)) register (
      .clock(!CLK), .enable(1'b1), .clear(RESET), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
