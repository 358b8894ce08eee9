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
    input CLKI, CLKFB, PHASESEL1, PHASESEL0, PHASEDIR, PHASESTEP, PHASELOADREG, STDBY, PLLWAKESYNC, RST,
    input ENCLKOP, ENCLKOS, ENCLKOS2, ENCLKOS3,
    output CLKOP, CLKOS, CLKOS2, CLKOS3, LOCK, INTLOCK, REFCLK, CLKINTFB
);
  `include "panelsim_settings.svh"
  // The limits are the options and the widths of fields that Project Trellis finds Diamond to take.
  `PANELSIM_WHOLE(CLKI_DIV, 1, 128)
  `PANELSIM_WHOLE(CLKFB_DIV, 1, 128)
  `PANELSIM_OPTION(FEEDBK_PATH, "CLKOP, CLKOS, CLKOS2, CLKOS3, INT_OP, INT_OS, INT_OS2, INT_OS3, USERCLOCK")
  `PANELSIM_OPTION(CLKOP_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(OUTDIVIDER_MUXA, "DIVA, REFCLK")
  if (`PANELSIM_IS(CLKOP_ENABLE, "ENABLED")) begin : g_clkop
    `PANELSIM_WHOLE(CLKOP_DIV, 1, 128)
    `PANELSIM_WHOLE(CLKOP_CPHASE, 0, 127)
    `PANELSIM_WHOLE(CLKOP_FPHASE, 0, 7)
  end
  `PANELSIM_OPTION(CLKOS_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(OUTDIVIDER_MUXB, "DIVB, REFCLK")
  if (`PANELSIM_IS(CLKOS_ENABLE, "ENABLED")) begin : g_clkos
    `PANELSIM_WHOLE(CLKOS_DIV, 1, 128)
    `PANELSIM_WHOLE(CLKOS_CPHASE, 0, 127)
    `PANELSIM_WHOLE(CLKOS_FPHASE, 0, 7)
  end
  `PANELSIM_OPTION(CLKOS2_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(OUTDIVIDER_MUXC, "DIVC, REFCLK")
  if (`PANELSIM_IS(CLKOS2_ENABLE, "ENABLED")) begin : g_clkos2
    `PANELSIM_WHOLE(CLKOS2_DIV, 1, 128)
    `PANELSIM_WHOLE(CLKOS2_CPHASE, 0, 127)
    `PANELSIM_WHOLE(CLKOS2_FPHASE, 0, 7)
  end
  `PANELSIM_OPTION(CLKOS3_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(OUTDIVIDER_MUXD, "DIVD, REFCLK")
  if (`PANELSIM_IS(CLKOS3_ENABLE, "ENABLED")) begin : g_clkos3
    `PANELSIM_WHOLE(CLKOS3_DIV, 1, 128)
    `PANELSIM_WHOLE(CLKOS3_CPHASE, 0, 127)
    `PANELSIM_WHOLE(CLKOS3_FPHASE, 0, 7)
  end
  `PANELSIM_OPTION(CLKOP_TRIM_POL, "RISING, FALLING")
  `PANELSIM_OPTION(CLKOP_TRIM_DELAY, "0, 1, 2, 4")
  `PANELSIM_OPTION(CLKOS_TRIM_POL, "RISING, FALLING")
  `PANELSIM_OPTION(CLKOS_TRIM_DELAY, "0, 1, 2, 4")
  `PANELSIM_WHOLE(PLL_LOCK_MODE, 0, 7)
  `PANELSIM_OPTION(PLL_LOCK_DELAY, "200, 400, 800, 1600")
  `PANELSIM_OPTION(STDBY_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(REFIN_RESET, "ENABLED, DISABLED")
  `PANELSIM_OPTION(SYNC_ENABLE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(INT_LOCK_STICKY, "ENABLED, DISABLED")
  `PANELSIM_OPTION(DPHASE_SOURCE, "ENABLED, DISABLED")
  `PANELSIM_OPTION(PLLRST_ENA, "ENABLED, DISABLED")
  `PANELSIM_OPTION(INTFB_WAKE, "ENABLED, DISABLED")

  if (`PANELSIM_IS(FEEDBK_PATH, "USERCLOCK")) begin : g_feedbk_path
    $error("panelsim: the stand-in does not model FEEDBK_PATH USERCLOCK");
  end
  if (`PANELSIM_IS(DPHASE_SOURCE, "ENABLED")) begin : g_dphase_source
    $error("panelsim: the stand-in does not model dynamic phase shift (DPHASE_SOURCE)");
  end
  if (`PANELSIM_IS(OUTDIVIDER_MUXA, "REFCLK") || `PANELSIM_IS(OUTDIVIDER_MUXB, "REFCLK") ||
      `PANELSIM_IS(OUTDIVIDER_MUXC, "REFCLK") || `PANELSIM_IS(OUTDIVIDER_MUXD, "REFCLK")) begin : g_bypass
    $error("panelsim: the stand-in does not model an OUTDIVIDER_MUX that bypasses the PLL");
  end
  if (!`PANELSIM_IS(CLKOP_TRIM_DELAY, "0") || !`PANELSIM_IS(CLKOS_TRIM_DELAY, "0")) begin : g_trim
    $warning("the stand-in leaves out the duty trim (TRIM_DELAY); check the clock's duty by other means");
  end

  localparam int Divide[4] = '{CLKOP_DIV, CLKOS_DIV, CLKOS2_DIV, CLKOS3_DIV};
  // When each output starts, in eighths of a VCO cycle. It is in phase when its CPHASE is its divider less one.
  localparam int Delay[4] = '{
      8 * (CLKOP_CPHASE + 1 - CLKOP_DIV) + CLKOP_FPHASE,
      8 * (CLKOS_CPHASE + 1 - CLKOS_DIV) + CLKOS_FPHASE,
      8 * (CLKOS2_CPHASE + 1 - CLKOS2_DIV) + CLKOS2_FPHASE,
      8 * (CLKOS3_CPHASE + 1 - CLKOS3_DIV) + CLKOS3_FPHASE
  };
  localparam bit [3:0] Enabled = {
    `PANELSIM_IS(CLKOS3_ENABLE, "ENABLED"), `PANELSIM_IS(CLKOS2_ENABLE, "ENABLED"),
    `PANELSIM_IS(CLKOS_ENABLE, "ENABLED"), `PANELSIM_IS(CLKOP_ENABLE, "ENABLED")
  };
  localparam int Fed = `PANELSIM_IS(FEEDBK_PATH, "CLKOS, INT_OS") ? 1 :
      `PANELSIM_IS(FEEDBK_PATH, "CLKOS2, INT_OS2") ? 2 : `PANELSIM_IS(FEEDBK_PATH, "CLKOS3, INT_OS3") ? 3 : 0;
  localparam bit Resets = `PANELSIM_IS(PLLRST_ENA, "ENABLED"), Sleeps = `PANELSIM_IS(STDBY_ENABLE, "ENABLED");

  wire [3:0] enable = Enabled | {ENCLKOS3, ENCLKOS2, ENCLKOS, ENCLKOP};
  int pll;
  wire running;
  wire stopped = RST && Resets || STDBY && Sleeps;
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
