// Xilinx flip-flop with an asynchronous preset.
`timescale 1ps / 1ps
module FDP #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input C, D, PRE
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C), .enable(1'b1), .clear(1'b0), .preset(PRE), .d(D), .q(Q)
  );
endmodule
