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
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/DCM_CLKGEN.v.
  `PANELSIM_WHOLE(CLKFX_DIVIDE, 1, 256)
  `PANELSIM_WHOLE(CLKFX_MULTIPLY, 2, 256)
  `PANELSIM_AMONG(CLKFXDV_DIVIDE, "2, 4, 8, 16, 32")
  `PANELSIM_FLAG(STARTUP_WAIT)
  `PANELSIM_OPTION(SPREAD_SPECTRUM,
                   "NONE, CENTER_HIGH_SPREAD, CENTER_LOW_SPREAD, VIDEO_LINK_M0, VIDEO_LINK_M1, VIDEO_LINK_M2")

  if (!`PANELSIM_IS(SPREAD_SPECTRUM, "NONE")) begin : g_spread_spectrum
    $error("panelsim: the stand-in does not model SPREAD_SPECTRUM");
  end
  always @(posedge PROGCLK) if (PROGEN) $fatal(1, "DCM_CLKGEN's stand-in does not model programming; hold PROGEN low");
  localparam real Ratio = 1.0 * CLKFX_MULTIPLY / CLKFX_DIVIDE;

  int pll;
  wire running;
  panelsim_pll core (.source(CLKIN), .reset(RST), .id(pll), .running, .locked(LOCKED));
  panelsim_pll_output outfx (.pll, .running, .ratio(Ratio), .phase(0.0), .duty(0.5), .out(CLKFX));
  panelsim_pll_output outdv (.pll, .running, .ratio(Ratio / CLKFXDV_DIVIDE), .phase(0.0), .duty(0.5), .out(CLKFXDV));
  assign {CLKFX180, PROGDONE, STATUS} = {!CLKFX, 3'b000};
endmodule
