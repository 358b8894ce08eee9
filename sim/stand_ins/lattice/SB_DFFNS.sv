// Lattice iCE40 flip-flop on the falling edge with an asynchronous preset.
`timescale 1ps / 1ps
module SB_DFFNS (
    output Q,
    input C, S, D
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (
      .clock(!C), .enable(1'b1), .clear(1'b0), .preset(S), .d(D), .q(Q)
  );
endmodule
