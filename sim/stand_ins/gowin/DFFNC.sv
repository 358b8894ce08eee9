// Gowin flip-flop on the falling edge with an asynchronous clear.
`timescale 1ps / 1ps
module DFFNC #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, CLEAR
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(!CLK), .enable(1'b1), .clear(CLEAR), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
