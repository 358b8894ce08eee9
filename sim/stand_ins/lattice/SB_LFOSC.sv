// Lattice iCE40 oscillator of 10 kHz. It starts at once.
`timescale 1ps / 1ps
module SB_LFOSC (
    input CLKLFPU, CLKLFEN,
    output CLKLF
);
  panelsim_oscillator #(.Hertz(10e3)) oscillator (.enable(CLKLFPU && CLKLFEN), .out(CLKLF));
endmodule
