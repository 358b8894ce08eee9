// Xilinx Spartan-6 buffer for a PLL's feedback.
`timescale 1ps / 1ps
module BUFIO2FB #(
    parameter DIVIDE_BYPASS = "TRUE"
) (
    output O,
    input I
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFIO2FB.v.
  `PANELSIM_FLAG(DIVIDE_BYPASS)
  assign O = I;
endmodule
