// Gowin flip-flop on the falling edge with an enable and an asynchronous clear.
`timescale 1ps / 1ps
module DFFNCE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, CE, CLEAR
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(!CLK), .enable(CE), .clear(CLEAR), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
