// Xilinx look-up table of 6 inputs.
`timescale 1ps / 1ps
module LUT6 #(
    parameter [63:0] INIT = '0
) (
    output O,
    input I0, I1, I2, I3, I4, I5
);
  assign O = INIT[{I5, I4, I3, I2, I1, I0}];
endmodule
