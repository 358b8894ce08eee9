// Xilinx look-up table of 5 inputs.
`timescale 1ps / 1ps
module LUT5 #(
    parameter [31:0] INIT = '0
) (
    output O,
    input I0, I1, I2, I3, I4
);
  assign O = INIT[{I4, I3, I2, I1, I0}];
endmodule
