// Gowin flip-flop on the falling edge.
`timescale 1ps / 1ps
module DFFN #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, CLK
);
  panelsim_flip_flop #(.Initial(INIT)) register (
      .clock(!CLK), .enable(1'b1), .clear(1'b0), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
