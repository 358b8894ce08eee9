// Lattice iCE40 flip-flop with an enable and a synchronous reset, which waits for the enable.
`timescale 1ps / 1ps
module SB_DFFESR (
    output Q,
    input C,
    input tri1 E,
    input R, D
);
  panelsim_flip_flop register (.clock(C), .enable(E), .clear(E && R), .preset(1'b0), .d(D), .q(Q));
endmodule
