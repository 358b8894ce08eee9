// Lattice iCE40 flip-flop with an enable and a synchronous set, which waits for the enable.
`timescale 1ps / 1ps
module SB_DFFESS (
    output Q,
    input C,
    input tri1 E,
    input S, D
);
  panelsim_flip_flop register (.clock(C), .enable(E), .clear(1'b0), .preset(E && S), .d(D), .q(Q));
endmodule
