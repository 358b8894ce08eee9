// Xilinx flip-flop with an enable, a synchronous reset and a synchronous set.
`timescale 1ps / 1ps
module FDRSE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D, R, S
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(CE), .clear(R), .preset(S), .d(D), .q(Q));
endmodule
