// Lattice ECP5 PLL: the output that is fed back runs at in x CLKFB_DIV / CLKI_DIV.
`timescale 1ps / 1ps
module EHXPLLL #(
    parameter CLKI_DIV = 1, CLKFB_DIV = 1, FEEDBK_PATH = "CLKOP",
    parameter CLKOP_DIV = 8, CLKOP_CPHASE = 0, CLKOP_FPHASE = 0, CLKOP_ENABLE = "ENABLED",
    parameter CLKOS_DIV = 8, CLKOS_CPHASE = 0, CLKOS_FPHASE = 0, CLKOS_ENABLE = "DISABLED",
    parameter CLKOS2_DIV = 8, CLKOS2_CPHASE = 0, CLKOS2_FPHASE = 0, CLKOS2_ENABLE = "DISABLED",
    parameter CLKOS3_DIV = 8, CLKOS3_CPHASE = 0, CLKOS3_FPHASE = 0, CLKOS3_ENABLE = "DISABLED",
    parameter CLKOP_TRIM_POL = "RISING", CLKOP_TRIM_DELAY = 0, CLKOS_TRIM_POL = "RISING", CLKOS_TRIM_DELAY = 0,
    parameter OUTDIVIDER_MUXA = "DIVA", OUTDIVIDER_MUXB = "DIVB", OUTDIVIDER_MUXC = "DIVC", OUTDIVIDER_MUXD = "DIVD",
    parameter PLL_LOCK_MODE = 0, PLL_LOCK_DELAY = 200, STDBY_ENABLE = "DISABLED", REFIN_RESET = "DISABLED",
    parameter SYNC_ENABLE = "DISABLED", INT_LOCK_STICKY = "ENABLED", DPHASE_SOURCE = "DISABLED",
    parameter PLLRST_ENA = "DISABLED", INTFB_WAKE = "DISABLED"
) (
    input CLKI, CLKFB, RST, STDBY, PLLWAKESYNC, ENCLKOP, ENCLKOS, ENCLKOS2, ENCLKOS3,
    input PHASESEL1, PHASESEL0, PHASEDIR, PHASESTEP, PHASELOADREG,
    output CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK, INTLOCK, REFCLK, CLKINTFB
);
  if (FEEDBK_PATH == "USERCLOCK") $error("panelsim: the stand-in does not model FEEDBK_PATH USERCLOCK");
  if (DPHASE_SOURCE == "ENABLED") $error("panelsim: the stand-in does not model dynamic phase shift (DPHASE_SOURCE)");
  if (OUTDIVIDER_MUXA == "REFCLK" || OUTDIVIDER_MUXB == "REFCLK" || OUTDIVIDER_MUXC == "REFCLK" ||
      OUTDIVIDER_MUXD == "REFCLK")
    $error("panelsim: the stand-in does not model an OUTDIVIDER_MUX that bypasses the PLL");
  if (CLKOP_TRIM_DELAY != 0 || CLKOS_TRIM_DELAY != 0)
    $warning("the stand-in leaves out the duty trim (TRIM_DELAY); check the clock's duty by other means");

  localparam int Divide[4] = '{CLKOP_DIV, CLKOS_DIV, CLKOS2_DIV, CLKOS3_DIV};
  // When each output starts, in eighths of a VCO cycle. It is in phase when its CPHASE is its divider less one.
  localparam int Delay[4] = '{
      8 * (CLKOP_CPHASE + 1 - CLKOP_DIV) + CLKOP_FPHASE,
      8 * (CLKOS_CPHASE + 1 - CLKOS_DIV) + CLKOS_FPHASE,
      8 * (CLKOS2_CPHASE + 1 - CLKOS2_DIV) + CLKOS2_FPHASE,
      8 * (CLKOS3_CPHASE + 1 - CLKOS3_DIV) + CLKOS3_FPHASE
  };
  localparam bit [3:0] Enabled = {
    CLKOS3_ENABLE == "ENABLED", CLKOS2_ENABLE == "ENABLED", CLKOS_ENABLE == "ENABLED", CLKOP_ENABLE == "ENABLED"
  };
  localparam int Fed = FEEDBK_PATH == "CLKOS" || FEEDBK_PATH == "INT_OS" ? 1 :
      FEEDBK_PATH == "CLKOS2" || FEEDBK_PATH == "INT_OS2" ? 2 : FEEDBK_PATH == "CLKOS3" || FEEDBK_PATH == "INT_OS3" ? 3 : 0;

  wire [3:0] enable = Enabled | {ENCLKOS3, ENCLKOS2, ENCLKOS, ENCLKOP};
  int pll;
  wire running;
  wire stopped = RST && PLLRST_ENA == "ENABLED" || STDBY && STDBY_ENABLE == "ENABLED";
  panelsim_pll core (.source(CLKI), .reset(stopped), .id(pll), .running, .locked(LOCK));
  panelsim_pll_output out0 (
      .pll, .running(running && enable[0]), .out(CLKOP), .duty(0.5),
      .ratio(1.0 * CLKFB_DIV * Divide[Fed] / CLKI_DIV / Divide[0]), .phase((Delay[0] - Delay[Fed]) / 8.0 / Divide[0])
  );
  panelsim_pll_output out1 (
      .pll, .running(running && enable[1]), .out(CLKOS), .duty(0.5),
      .ratio(1.0 * CLKFB_DIV * Divide[Fed] / CLKI_DIV / Divide[1]), .phase((Delay[1] - Delay[Fed]) / 8.0 / Divide[1])
  );
  panelsim_pll_output out2 (
      .pll, .running(running && enable[2]), .out(CLKOS2), .duty(0.5),
      .ratio(1.0 * CLKFB_DIV * Divide[Fed] / CLKI_DIV / Divide[2]), .phase((Delay[2] - Delay[Fed]) / 8.0 / Divide[2])
  );
  panelsim_pll_output out3 (
      .pll, .running(running && enable[3]), .out(CLKOS3), .duty(0.5),
      .ratio(1.0 * CLKFB_DIV * Divide[Fed] / CLKI_DIV / Divide[3]), .phase((Delay[3] - Delay[Fed]) / 8.0 / Divide[3])
  );
  assign {INTLOCK, REFCLK, CLKINTFB} = {LOCK, CLKI, 1'b0};
endmodule
