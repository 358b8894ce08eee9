// The carry of a Lattice iCE40 logic cell.
`timescale 1ps / 1ps
module SB_CARRY (
    output CO,
    input I0, I1, CI
);
  assign CO = I0 == I1 ? I0 : CI;
endmodule
