// Xilinx flip-flop with a synchronous set.
`timescale 1ps / 1ps
module FDS #(
    parameter bit INIT = 1'b1
) (
    output Q,
    input C, D, S
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(1'b1), .clear(1'b0), .preset(S), .d(D), .q(Q));
endmodule
