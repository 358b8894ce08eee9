// Xilinx look-up table of 3 inputs.
`timescale 1ps / 1ps
module LUT3 #(
    parameter [7:0] INIT = '0
) (
    output O,
    input I0, I1, I2
);
  assign O = INIT[{I2, I1, I0}];
endmodule
