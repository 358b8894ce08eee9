// Xilinx differential output buffer, which releases both pins while T is high.
`timescale 1ps / 1ps
module OBUFTDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", SLEW = "SLOW"
) (
    output O, OB,
    input I, T
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/OBUFTDS.v.
  `PANELSIM_OPTION(CAPACITANCE, "DONT_CARE, LOW, NORMAL")
  assign O  = T ? 1'bz : I;
  assign OB = T ? 1'bz : !I;
endmodule
