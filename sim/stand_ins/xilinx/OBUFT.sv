// Xilinx output buffer, which releases the pin while T is high.
`timescale 1ps / 1ps
module OBUFT #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output O,
    input I, T
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/OBUFT.v.
  `PANELSIM_OPTION(CAPACITANCE, "DONT_CARE, LOW, NORMAL")
  assign O = T ? 1'bz : I;
endmodule
