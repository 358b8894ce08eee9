// Lattice iCE40 PLL: with simple feedback, out = in x (DIVF + 1) / (DIVR + 1) / 2^DIVQ.
`timescale 1ps / 1ps
module SB_PLL40_CORE #(
    parameter FEEDBACK_PATH = "SIMPLE", PLLOUT_SELECT = "GENCLK",
    parameter DIVR = 0, DIVF = 0, DIVQ = 0, FILTER_RANGE = 0, SHIFTREG_DIV_MODE = 0,
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED", DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter FDA_FEEDBACK = 0, FDA_RELATIVE = 0, ENABLE_ICEGATE = 0, TEST_MODE = 0, EXTERNAL_DIVIDE_FACTOR = 1
) (
    input REFERENCECLK,
    input EXTFEEDBACK, BYPASS, LATCHINPUTVALUE, SDI, SCLK,
    input tri1 RESETB,
    input [7:0] DYNAMICDELAY,
    output PLLOUTCORE, PLLOUTGLOBAL, LOCK, SDO
);
  if (FEEDBACK_PATH != "SIMPLE" && FEEDBACK_PATH != "DELAY") $error("panelsim: the stand-in does not model a FEEDBACK_PATH other than SIMPLE and DELAY");
  if (PLLOUT_SELECT != "GENCLK" && PLLOUT_SELECT != "GENCLK_HALF") $error("panelsim: the stand-in does not model a PLLOUT_SELECT other than GENCLK and GENCLK_HALF");
  if (FDA_FEEDBACK != 0 || FDA_RELATIVE != 0 || DELAY_ADJUSTMENT_MODE_FEEDBACK != "FIXED" || DELAY_ADJUSTMENT_MODE_RELATIVE != "FIXED")
    $warning("the stand-in leaves out the fine delays (FDA_*); give them as 'delays' in the bench if they matter");
  always @(posedge LATCHINPUTVALUE)
    if (ENABLE_ICEGATE != 0 && LATCHINPUTVALUE)
      $fatal(1, "SB_PLL40's stand-in does not model ENABLE_ICEGATE; hold LATCHINPUTVALUE low");
  localparam real Divider = (DIVR + 1.0) * (FEEDBACK_PATH == "SIMPLE" ? 1 << DIVQ : 1);
  localparam real Ratio = (DIVF + 1.0) / Divider / (PLLOUT_SELECT == "GENCLK_HALF" ? 2 : 1);

  wire generated;
  int pll;
  wire running;
  panelsim_pll core (.source(REFERENCECLK), .reset(!RESETB), .id(pll), .running, .locked(LOCK));
  panelsim_pll_output out0 (.pll, .running, .ratio(Ratio), .phase(0.0), .duty(0.5), .out(generated));
  assign PLLOUTCORE = BYPASS ? REFERENCECLK : generated;
  assign PLLOUTGLOBAL = PLLOUTCORE;
  assign SDO = 1'b0;
endmodule
