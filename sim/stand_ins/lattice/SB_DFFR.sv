// Lattice iCE40 flip-flop with an asynchronous clear.
`timescale 1ps / 1ps
module SB_DFFR (
    output Q,
    input C, R, D
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (.clock(C), .enable(1'b1), .clear(R), .preset(1'b0), .d(D), .q(Q));
endmodule
