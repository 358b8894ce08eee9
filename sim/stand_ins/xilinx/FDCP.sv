// Xilinx flip-flop with an asynchronous clear and an asynchronous preset.
`timescale 1ps / 1ps
module FDCP #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C, CLR, D, PRE
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C), .enable(1'b1), .clear(CLR), .preset(PRE), .d(D), .q(Q)
  );
endmodule
