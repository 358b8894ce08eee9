// Lattice iCE40 flip-flop on the falling edge with a synchronous set.
`timescale 1ps / 1ps
module SB_DFFNSS (
    output Q,
    input C, S, D
);
  panelsim_flip_flop register (.clock(!C), .enable(1'b1), .clear(1'b0), .preset(S), .d(D), .q(Q));
endmodule
