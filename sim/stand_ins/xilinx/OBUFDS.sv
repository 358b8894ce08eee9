// Xilinx differential output buffer.
`timescale 1ps / 1ps
module OBUFDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output O, OB,
    input I
);
  assign O  = I;
  assign OB = ~I;
endmodule
