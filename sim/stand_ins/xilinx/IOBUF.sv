// Xilinx bidirectional buffer, which releases the pin while T is high.
`timescale 1ps / 1ps
module IOBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW",
    parameter IBUF_LOW_PWR = "TRUE", IBUF_DELAY_VALUE = "0", IFD_DELAY_VALUE = "AUTO"
) (
    output O,
    inout IO,
    input I, T
);
  `include "panelsim_input_buffer.svh"
  assign IO = T ? 1'bz : I;
  assign O  = IO;
endmodule
