// Xilinx look-up table of 1 input.
`timescale 1ps / 1ps
module LUT1 #(
    parameter [1:0] INIT = '0
) (
    output O,
    input I0
);
  assign O = INIT[I0];
endmodule
