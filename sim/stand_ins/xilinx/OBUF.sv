// Xilinx and Gowin output buffer.
`timescale 1ps / 1ps
module OBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output O,
    input I
);
  assign O = I;
endmodule
