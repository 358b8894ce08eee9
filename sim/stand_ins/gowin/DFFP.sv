// Gowin flip-flop with an asynchronous preset.
`timescale 1ps / 1ps
module DFFP #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input D, CLK, PRESET
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(CLK), .enable(1'b1), .clear(1'b0), .preset(PRESET), .d(D), .q(Q)
  );
endmodule
