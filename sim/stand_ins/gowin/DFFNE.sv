// Gowin flip-flop on the falling edge with an enable.
`timescale 1ps / 1ps
module DFFNE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK, CE
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(!CLK), .enable(CE), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
