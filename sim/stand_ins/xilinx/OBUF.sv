// Xilinx output buffer.
`timescale 1ps / 1ps
module OBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW"
) (
    output O,
    input I
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/OBUF.v.
  `PANELSIM_OPTION(CAPACITANCE, "DONT_CARE, LOW, NORMAL")
  assign O = I;
endmodule
