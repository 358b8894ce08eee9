// Xilinx 7 series clock manager (UG472): out = in x CLKFBOUT_MULT_F / DIVCLK_DIVIDE / CLKOUTn_DIVIDE.
// The feedback is taken to come from CLKFBOUT.
`timescale 1ps / 1ps
module MMCME2_ADV #(
    parameter BANDWIDTH = "OPTIMIZED",
    parameter real CLKFBOUT_MULT_F = 5,
    parameter real CLKFBOUT_PHASE = 0,
    parameter real CLKIN1_PERIOD = 0,
    parameter DIVCLK_DIVIDE = 1,
    parameter real REF_JITTER1 = 0,
    parameter STARTUP_WAIT = "FALSE",
    parameter real CLKOUT0_DIVIDE_F = 1, parameter real CLKOUT0_DUTY_CYCLE = 0.5, parameter real CLKOUT0_PHASE = 0,
    parameter real CLKOUT1_DIVIDE = 1, parameter real CLKOUT1_DUTY_CYCLE = 0.5, parameter real CLKOUT1_PHASE = 0,
    parameter real CLKOUT2_DIVIDE = 1, parameter real CLKOUT2_DUTY_CYCLE = 0.5, parameter real CLKOUT2_PHASE = 0,
    parameter real CLKOUT3_DIVIDE = 1, parameter real CLKOUT3_DUTY_CYCLE = 0.5, parameter real CLKOUT3_PHASE = 0,
    parameter real CLKOUT4_DIVIDE = 1, parameter real CLKOUT4_DUTY_CYCLE = 0.5, parameter real CLKOUT4_PHASE = 0,
    parameter real CLKOUT5_DIVIDE = 1, parameter real CLKOUT5_DUTY_CYCLE = 0.5, parameter real CLKOUT5_PHASE = 0,
    parameter real CLKOUT6_DIVIDE = 1, parameter real CLKOUT6_DUTY_CYCLE = 0.5, parameter real CLKOUT6_PHASE = 0,
    parameter CLKOUT4_CASCADE = "FALSE",
    parameter COMPENSATION = "ZHOLD",
    parameter real CLKIN2_PERIOD = 0, parameter real REF_JITTER2 = 0,
    parameter SS_EN = "FALSE", SS_MODE = "CENTER_HIGH", SS_MOD_PERIOD = 10000,
    parameter CLKFBOUT_USE_FINE_PS = "FALSE",
    parameter CLKOUT0_USE_FINE_PS = "FALSE",
    parameter CLKOUT1_USE_FINE_PS = "FALSE",
    parameter CLKOUT2_USE_FINE_PS = "FALSE",
    parameter CLKOUT3_USE_FINE_PS = "FALSE",
    parameter CLKOUT4_USE_FINE_PS = "FALSE",
    parameter CLKOUT5_USE_FINE_PS = "FALSE",
    parameter CLKOUT6_USE_FINE_PS = "FALSE",
    parameter bit IS_CLKINSEL_INVERTED = 1'b0, parameter bit IS_PSEN_INVERTED = 1'b0,
    parameter bit IS_PSINCDEC_INVERTED = 1'b0,
    parameter bit IS_PWRDWN_INVERTED = 1'b0, parameter bit IS_RST_INVERTED = 1'b0
) (
    output CLKFBOUT, CLKFBOUTB, CLKFBSTOPPED, CLKINSTOPPED,
    output CLKOUT0, CLKOUT0B, CLKOUT1, CLKOUT1B, CLKOUT2, CLKOUT2B, CLKOUT3, CLKOUT3B, CLKOUT4, CLKOUT5, CLKOUT6,
    output [15:0] DO,
    output DRDY, LOCKED, PSDONE,
    input CLKFBIN, CLKIN1, CLKIN2,
    input tri1 CLKINSEL,
    input [6:0] DADDR,
    input DCLK, DEN,
    input [15:0] DI,
    input DWE, PSCLK, PSEN, PSINCDEC, PWRDWN, RST
);
  `include "panelsim_settings.svh"
  `include "panelsim_advanced.svh"
  `include "panelsim_mmcm.svh"

  // The limits are those of Xilinx's model, unisims/MMCME2_ADV.v.
  `PANELSIM_FLAG(SS_EN)
  `PANELSIM_OPTION(SS_MODE, "CENTER_HIGH, CENTER_LOW, DOWN_HIGH, DOWN_LOW")
  `PANELSIM_WHOLE(SS_MOD_PERIOD, 4000, 40000)
  `PANELSIM_FLAG(CLKFBOUT_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT0_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT1_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT2_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT3_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT4_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT5_USE_FINE_PS)
  `PANELSIM_FLAG(CLKOUT6_USE_FINE_PS)

  if (`PANELSIM_TRUE(SS_EN)) begin : g_ss_en
    $error("panelsim: the stand-in does not model spread spectrum (SS_EN)");
  end
  always @(posedge PSCLK)
    if (PSEN ^ IS_PSEN_INVERTED) $fatal(1, "MMCME2_ADV's stand-in does not model dynamic phase shift; hold PSEN low");
  assign {PSDONE, CLKINSTOPPED, CLKFBSTOPPED} = '0;
endmodule
