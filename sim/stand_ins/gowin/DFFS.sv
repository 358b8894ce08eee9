// Gowin flip-flop with a synchronous set.
`timescale 1ps / 1ps
module DFFS #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input D, CLK, SET
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(CLK), .enable(1'b1), .clear(1'b0), .preset(SET), .d(D), .q(Q));
endmodule
