// Xilinx clock input buffer.
`timescale 1ps / 1ps
module IBUFG #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_LOW_PWR = "TRUE", DIFF_TERM = "FALSE",
    parameter IBUF_DELAY_VALUE = "0", IFD_DELAY_VALUE = "AUTO"
) (
    output O,
    input I
);
  `include "panelsim_input_buffer.svh"
  assign O = I;
endmodule
