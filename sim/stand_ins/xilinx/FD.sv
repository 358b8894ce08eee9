// Xilinx flip-flop.
`timescale 1ps / 1ps
module FD #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C, D
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(1'b1), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
