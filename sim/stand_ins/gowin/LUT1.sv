// Gowin look-up table of 1 input.
`timescale 1ps / 1ps
module LUT1 #(
    parameter [1:0] INIT = '0
) (
    output F,
    input I0
);
  assign F = INIT[I0];
endmodule
