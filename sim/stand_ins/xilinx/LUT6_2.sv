// Xilinx look-up table of 6 inputs. O5 is its lower half.
`timescale 1ps / 1ps
module LUT6_2 #(
    parameter [63:0] INIT = '0
) (
    output O5, O6,
    input I0, I1, I2, I3, I4, I5
);
  assign O5 = INIT[{1'b0, I4, I3, I2, I1, I0}];
  assign O6 = INIT[{I5, I4, I3, I2, I1, I0}];
endmodule
