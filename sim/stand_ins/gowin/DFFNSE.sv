// Gowin flip-flop on the falling edge with an enable and a synchronous set.
`timescale 1ps / 1ps
module DFFNSE #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input D, CLK, CE, SET
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(!CLK), .enable(CE), .clear(1'b0), .preset(SET), .d(D), .q(Q));
endmodule
