// Lattice iCE40 flip-flop on the falling edge with a synchronous reset.
`timescale 1ps / 1ps
module SB_DFFNSR (
    output Q,
    input C, R, D
);
  panelsim_flip_flop register (.clock(!C), .enable(1'b1), .clear(R), .preset(1'b0), .d(D), .q(Q));
endmodule
