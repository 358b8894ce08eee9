// Lattice iCE40 look-up table.
`timescale 1ps / 1ps
module SB_LUT4 #(
    parameter [15:0] LUT_INIT = '0
) (
    output O,
    input I0, I1, I2, I3
);
  assign O = LUT_INIT[{I3, I2, I1, I0}];
endmodule
