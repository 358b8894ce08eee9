// Xilinx (T) and Gowin (OEN) bidirectional buffer. Either input releases the pin when it is high.
`timescale 1ps / 1ps
module IOBUF #(
    parameter IOSTANDARD = "DEFAULT", CAPACITANCE = "DONT_CARE", DRIVE = 12, SLEW = "SLOW",
    parameter IBUF_LOW_PWR = "TRUE", IBUF_DELAY_VALUE = "0", IFD_DELAY_VALUE = "AUTO"
) (
    output O,
    inout IO,
    input I, T, OEN
);
  assign IO = T | OEN ? 1'bz : I;
  assign O  = IO;
endmodule
