// Gowin flip-flop with an enable and an asynchronous preset.
`timescale 1ps / 1ps
module DFFPE #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input D, CLK, CE, PRESET
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(CLK), .enable(CE), .clear(1'b0), .preset(PRESET), .d(D), .q(Q)
  );
endmodule
