// Xilinx look-up table of 4 inputs.
`timescale 1ps / 1ps
module LUT4 #(
    parameter [15:0] INIT = '0
) (
    output O,
    input I0, I1, I2, I3
);
  assign O = INIT[{I3, I2, I1, I0}];
endmodule
