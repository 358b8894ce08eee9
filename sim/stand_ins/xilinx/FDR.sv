// Xilinx flip-flop with a synchronous reset.
`timescale 1ps / 1ps
module FDR #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C, D, R
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(1'b1), .clear(R), .preset(1'b0), .d(D), .q(Q));
endmodule
