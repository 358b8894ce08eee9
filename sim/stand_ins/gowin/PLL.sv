// Gowin's older PLL, which is rPLL with two more resets. Here each of them resets all of it.
`timescale 1ps / 1ps
module PLL #(
    parameter FCLKIN = "100.0", DEVICE = "GW1N-1", CLKFB_SEL = "internal",
    parameter IDIV_SEL = 0, FBDIV_SEL = 0, ODIV_SEL = 8, DYN_SDIV_SEL = 2,
    parameter DYN_IDIV_SEL = "false", DYN_FBDIV_SEL = "false", DYN_ODIV_SEL = "false", DYN_DA_EN = "false",
    parameter PSDA_SEL = "0000", DUTYDA_SEL = "1000",
    parameter CLKOUT_FT_DIR = 1, CLKOUTP_FT_DIR = 1, CLKOUT_DLY_STEP = 0, CLKOUTP_DLY_STEP = 0,
    parameter CLKOUT_BYPASS = "false", CLKOUTP_BYPASS = "false", CLKOUTD_BYPASS = "false",
    parameter CLKOUTD_SRC = "CLKOUT", CLKOUTD3_SRC = "CLKOUT"
) (
    output CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK,
    input CLKIN, CLKFB,
    input [5:0] FBDSEL, IDSEL, ODSEL,
    input [3:0] DUTYDA, PSDA, FDLY,
    input RESET, RESET_P, RESET_I, RESET_S
);
  wire stopped = RESET | RESET_P | RESET_I | RESET_S;
  `include "panelsim_gowin_pll.svh"
endmodule
