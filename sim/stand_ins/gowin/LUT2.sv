// Gowin look-up table of 2 inputs.
`timescale 1ps / 1ps
module LUT2 #(
    parameter [3:0] INIT = '0
) (
    output F,
    input I0, I1
);
  assign F = INIT[{I1, I0}];
endmodule
