// Xilinx differential input buffer. Only I is read, so a bench need not drive IB.
`timescale 1ps / 1ps
module IBUFDS #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", IBUF_LOW_PWR = "TRUE", DIFF_TERM = "FALSE",
    parameter IBUF_DELAY_VALUE = "0", IFD_DELAY_VALUE = "AUTO", DQS_BIAS = "FALSE"
) (
    output O,
    input I, IB
);
  `include "panelsim_input_buffer.svh"
  `PANELSIM_FLAG(DIFF_TERM)
  `PANELSIM_FLAG(DQS_BIAS)
  assign O = I;
endmodule
