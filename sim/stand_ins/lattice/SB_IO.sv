// Lattice iCE40 I/O cell. PIN_TYPE is {enable, output, input}, two bits each.
`timescale 1ps / 1ps
module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter [0:0] PULLUP = 1'b0, NEG_TRIGGER = 1'b0,
    parameter IO_STANDARD = "SB_LVCMOS"
) (
    inout PACKAGE_PIN,
    input LATCH_INPUT_VALUE,
    input tri1 CLOCK_ENABLE,
    input INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    output D_IN_0, D_IN_1
);
  `include "panelsim_ice40_io.svh"
endmodule
