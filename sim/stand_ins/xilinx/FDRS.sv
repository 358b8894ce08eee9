// Xilinx flip-flop with a synchronous reset and a synchronous set.
`timescale 1ps / 1ps
module FDRS #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C, D, R, S
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(1'b1), .clear(R), .preset(S), .d(D), .q(Q));
endmodule
