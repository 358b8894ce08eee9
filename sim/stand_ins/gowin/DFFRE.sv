// Gowin flip-flop with an enable and a synchronous reset.
`timescale 1ps / 1ps
module DFFRE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, CE, RESET
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(CLK), .enable(CE), .clear(RESET), .preset(1'b0), .d(D), .q(Q));
endmodule
