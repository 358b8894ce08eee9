// Xilinx look-up table of 2 inputs.
`timescale 1ps / 1ps
module LUT2 #(
    parameter [3:0] INIT = '0
) (
    output O,
    input I0, I1
);
  assign O = INIT[{I1, I0}];
endmodule
