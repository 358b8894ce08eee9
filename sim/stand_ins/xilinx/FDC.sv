// Xilinx flip-flop with an asynchronous clear.
`timescale 1ps / 1ps
module FDC #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C, CLR, D
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C), .enable(1'b1), .clear(CLR), .preset(1'b0), .d(D), .q(Q)
  );
endmodule
