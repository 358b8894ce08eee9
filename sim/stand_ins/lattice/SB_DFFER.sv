// Lattice iCE40 flip-flop with an enable and an asynchronous clear.
`timescale 1ps / 1ps
module SB_DFFER (
    output Q,
    input C,
    input tri1 E,
    input R, D
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (.clock(C), .enable(E), .clear(R), .preset(1'b0), .d(D), .q(Q));
endmodule
