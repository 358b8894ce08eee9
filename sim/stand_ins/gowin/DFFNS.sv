// Gowin flip-flop on the falling edge with a synchronous set.
`timescale 1ps / 1ps
module DFFNS #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input D, CLK, SET
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(!CLK), .enable(1'b1), .clear(1'b0), .preset(SET), .d(D), .q(Q));
endmodule
