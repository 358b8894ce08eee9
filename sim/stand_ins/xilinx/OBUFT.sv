// Xilinx output buffer, which releases the pin while T is high.
`timescale 1ps / 1ps
module OBUFT #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output O,
    input I, T
);
  assign O = T ? 1'bz : I;
endmodule
