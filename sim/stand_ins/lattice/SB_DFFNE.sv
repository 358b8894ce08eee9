// Lattice iCE40 flip-flop on the falling edge with an enable.
`timescale 1ps / 1ps
module SB_DFFNE (
    output Q,
    input C,
    input tri1 E,
    input D
);
  panelsim_flip_flop register (.clock(!C), .enable(E), .clear(1'b0), .preset(1'b0), .d(D), .q(Q));
endmodule
