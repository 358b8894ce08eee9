// Lattice iCE40 PLL that takes its reference straight from a pin, and passes it on at port A.
`timescale 1ps / 1ps
module SB_PLL40_2_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE", PLLOUT_SELECT_PORTB = "GENCLK",
    parameter DIVR = 0, DIVF = 0, DIVQ = 0, FILTER_RANGE = 0, SHIFTREG_DIV_MODE = 0,
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED", DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter FDA_FEEDBACK = 0, FDA_RELATIVE = 0, ENABLE_ICEGATE_PORTA = 0, ENABLE_ICEGATE_PORTB = 0,
    parameter TEST_MODE = 0, EXTERNAL_DIVIDE_FACTOR = 1
) (
    input PACKAGEPIN,
    output PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB,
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
  `PANELSIM_ICE40_OUTPUT(g_b, PLLOUT_SELECT_PORTB, ENABLE_ICEGATE_PORTB, PLLOUTCOREB, PLLOUTGLOBALB)
  assign {PLLOUTCOREA, PLLOUTGLOBALA} = {2{PACKAGEPIN}};
endmodule
