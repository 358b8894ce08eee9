// Lattice iCE40 PLL that takes its reference straight from a pin.
`timescale 1ps / 1ps
module SB_PLL40_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE", PLLOUT_SELECT = "GENCLK",
    parameter DIVR = 0, DIVF = 0, DIVQ = 0, FILTER_RANGE = 0, SHIFTREG_DIV_MODE = 0,
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED", DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter FDA_FEEDBACK = 0, FDA_RELATIVE = 0, ENABLE_ICEGATE = 0, TEST_MODE = 0, EXTERNAL_DIVIDE_FACTOR = 1
) (
    input PACKAGEPIN,
    output PLLOUTCORE, PLLOUTGLOBAL,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS,
    input tri1 RESETB,
    input LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
  wire reference = PACKAGEPIN;
  `include "panelsim_ice40_pll.svh"
  `PANELSIM_ICE40_OUTPUT(g_output, PLLOUT_SELECT, ENABLE_ICEGATE, PLLOUTCORE, PLLOUTGLOBAL)
endmodule
