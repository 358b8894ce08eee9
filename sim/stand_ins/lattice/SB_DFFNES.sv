// Lattice iCE40 flip-flop on the falling edge with an enable and an asynchronous preset.
`timescale 1ps / 1ps
module SB_DFFNES (
    output Q,
    input C,
    input tri1 E,
    input S, D
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (.clock(!C), .enable(E), .clear(1'b0), .preset(S), .d(D), .q(Q));
endmodule
