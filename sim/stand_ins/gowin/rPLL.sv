// Gowin PLL: CLKOUT = in x (FBDIV_SEL + 1) / (IDIV_SEL + 1).
`timescale 1ps / 1ps
module rPLL #(
    parameter FCLKIN = "100.0", DEVICE = "GW1N-1", CLKFB_SEL = "internal",
    parameter IDIV_SEL = 0, FBDIV_SEL = 0, ODIV_SEL = 8, DYN_SDIV_SEL = 2,
    parameter DYN_IDIV_SEL = "false", DYN_FBDIV_SEL = "false", DYN_ODIV_SEL = "false", DYN_DA_EN = "false",
    parameter PSDA_SEL = "0000", DUTYDA_SEL = "1000",
    parameter CLKOUT_FT_DIR = 1, CLKOUTP_FT_DIR = 1, CLKOUT_DLY_STEP = 0, CLKOUTP_DLY_STEP = 0,
    parameter CLKOUT_BYPASS = "false", CLKOUTP_BYPASS = "false", CLKOUTD_BYPASS = "false",
    parameter CLKOUTD_SRC = "CLKOUT", CLKOUTD3_SRC = "CLKOUT"
) (
    input CLKIN, CLKFB, RESET, RESET_P,
    input [5:0] FBDSEL, IDSEL, ODSEL,
    input [3:0] PSDA, DUTYDA, FDLY,
    output CLKOUT, CLKOUTP, CLKOUTD, CLKOUTD3, LOCK
);
  if (DYN_IDIV_SEL == "true" || DYN_FBDIV_SEL == "true")
    $error("panelsim: the stand-in does not model dividers that change at run time (DYN_IDIV_SEL, DYN_FBDIV_SEL)");
  if (CLKFB_SEL != "internal") $error("panelsim: the stand-in does not model external feedback (CLKFB_SEL)");
  if (CLKOUT_BYPASS == "true" || CLKOUTP_BYPASS == "true" || CLKOUTD_BYPASS == "true")
    $error("panelsim: the stand-in does not model a bypassed output (CLKOUT_BYPASS and the like)");
  if (CLKOUT_DLY_STEP != 0 || CLKOUTP_DLY_STEP != 0)
    $warning("the stand-in leaves out the fine delay (DLY_STEP); give it as 'delays' in the bench if it matters");
  localparam real Ratio = (FBDIV_SEL + 1.0) / (IDIV_SEL + 1);

  // Phase and duty are in sixteenths of a cycle. The parameters spell them as four characters.
  function automatic logic [3:0] sixteenths(logic [31:0] text);
    return {text[24], text[16], text[8], text[0]};
  endfunction
  wire [3:0] late = DYN_DA_EN == "true" ? PSDA : sixteenths(PSDA_SEL);
  wire [3:0] high = DYN_DA_EN == "true" ? DUTYDA - PSDA : sixteenths(DUTYDA_SEL);

  int pll;
  wire running;
  panelsim_pll core (.source(CLKIN), .reset(RESET | RESET_P), .id(pll), .running, .locked(LOCK));
  panelsim_pll_output out0 (.pll, .running, .ratio(Ratio), .phase(0.0), .duty(0.5), .out(CLKOUT));
  panelsim_pll_output outp (
      .pll, .running, .out(CLKOUTP), .ratio(Ratio), .phase(late / 16.0), .duty(high == 0 ? 0.5 : high / 16.0)
  );
  panelsim_pll_output outd (
      .pll, .running, .out(CLKOUTD), .ratio(Ratio / DYN_SDIV_SEL), .duty(0.5),
      .phase(CLKOUTD_SRC == "CLKOUTP" ? late / 16.0 / DYN_SDIV_SEL : 0.0)
  );
  panelsim_pll_output outd3 (
      .pll, .running, .out(CLKOUTD3), .ratio(Ratio / 3), .duty(0.5), .phase(CLKOUTD3_SRC == "CLKOUTP" ? late / 48.0 : 0.0)
  );
endmodule
