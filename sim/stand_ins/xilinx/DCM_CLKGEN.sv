// Xilinx Spartan-6 clock generator: CLKFX = in x CLKFX_MULTIPLY / CLKFX_DIVIDE.
`timescale 1ps / 1ps
module DCM_CLKGEN #(
    parameter CLKFX_DIVIDE = 1, CLKFX_MULTIPLY = 4, CLKFXDV_DIVIDE = 2, SPREAD_SPECTRUM = "NONE", STARTUP_WAIT = "FALSE",
    parameter real CLKFX_MD_MAX = 0, parameter real CLKIN_PERIOD = 0
) (
    output CLKFX, CLKFX180, CLKFXDV, LOCKED, PROGDONE,
    output [2:1] STATUS,
    input CLKIN, FREEZEDCM, PROGCLK, PROGDATA, PROGEN, RST
);
  if (SPREAD_SPECTRUM != "NONE") $error("panelsim: the stand-in does not model SPREAD_SPECTRUM");
  always @(posedge PROGCLK) if (PROGEN) $fatal(1, "DCM_CLKGEN's stand-in does not model programming; hold PROGEN low");
  localparam real Ratio = 1.0 * CLKFX_MULTIPLY / CLKFX_DIVIDE;

  int pll;
  wire running;
  panelsim_pll core (.source(CLKIN), .reset(RST), .id(pll), .running, .locked(LOCKED));
  panelsim_pll_output outfx (.pll, .running, .ratio(Ratio), .phase(0.0), .duty(0.5), .out(CLKFX));
  panelsim_pll_output outdv (.pll, .running, .ratio(Ratio / CLKFXDV_DIVIDE), .phase(0.0), .duty(0.5), .out(CLKFXDV));
  assign {CLKFX180, PROGDONE, STATUS} = {!CLKFX, 3'b000};
endmodule
