// Xilinx flip-flop with an enable.
`timescale 1ps / 1ps
module FDE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D
);
  panelsim_flip_flop #(.Initial(INIT)) register (.clock(C), .enable(CE), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
