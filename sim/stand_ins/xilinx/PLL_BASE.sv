// Xilinx Spartan-6 and Virtex-5 PLL. With feedback from CLKOUT0, its divider multiplies the VCO too.
`timescale 1ps / 1ps
module PLL_BASE #(
    parameter BANDWIDTH = "OPTIMIZED", CLK_FEEDBACK = "CLKFBOUT", COMPENSATION = "SYSTEM_SYNCHRONOUS",
    parameter CLKFBOUT_MULT = 1, DIVCLK_DIVIDE = 1, RESET_ON_LOSS_OF_LOCK = "FALSE",
    parameter real CLKFBOUT_PHASE = 0, parameter real CLKIN_PERIOD = 0, parameter real REF_JITTER = 0.1,
    parameter real CLKOUT0_DIVIDE = 1, parameter real CLKOUT0_DUTY_CYCLE = 0.5, parameter real CLKOUT0_PHASE = 0,
    parameter real CLKOUT1_DIVIDE = 1, parameter real CLKOUT1_DUTY_CYCLE = 0.5, parameter real CLKOUT1_PHASE = 0,
    parameter real CLKOUT2_DIVIDE = 1, parameter real CLKOUT2_DUTY_CYCLE = 0.5, parameter real CLKOUT2_PHASE = 0,
    parameter real CLKOUT3_DIVIDE = 1, parameter real CLKOUT3_DUTY_CYCLE = 0.5, parameter real CLKOUT3_PHASE = 0,
    parameter real CLKOUT4_DIVIDE = 1, parameter real CLKOUT4_DUTY_CYCLE = 0.5, parameter real CLKOUT4_PHASE = 0,
    parameter real CLKOUT5_DIVIDE = 1, parameter real CLKOUT5_DUTY_CYCLE = 0.5, parameter real CLKOUT5_PHASE = 0
) (
    output CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, LOCKED,
    input CLKFBIN, CLKIN, RST
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/PLL_ADV.v. They span both families.
  `PANELSIM_OPTION(CLK_FEEDBACK, "CLKFBOUT, CLKOUT0")
  `PANELSIM_OPTION(COMPENSATION, "SYSTEM_SYNCHRONOUS, SOURCE_SYNCHRONOUS, INTERNAL, EXTERNAL, DCM2PLL, PLL2DCM")
  `PANELSIM_WHOLE(CLKFBOUT_MULT, 1, 74)
  `PANELSIM_WHOLE(DIVCLK_DIVIDE, 1, 52)
  `PANELSIM_WHOLE(CLKOUT0_DIVIDE, 1, 128)
  `PANELSIM_RANGE(REF_JITTER, 0, 0.999)
  `PANELSIM_FLAG(RESET_ON_LOSS_OF_LOCK)
  localparam real VcoLeast = 400, VcoMost = 1440, Period = CLKIN_PERIOD, OtherPeriod = 0;
  localparam bit FromOutput = `PANELSIM_IS(CLK_FEEDBACK, "CLKOUT0");
  localparam real Multiply = CLKFBOUT_MULT * (FromOutput ? CLKOUT0_DIVIDE : 1.0), Divide0 = CLKOUT0_DIVIDE;
  if (FromOutput) begin : g_from_output
    `PANELSIM_NUMBER(CLKFBOUT_MULT, Multiply <= 64, "up to 64 / CLKOUT0_DIVIDE if CLK_FEEDBACK is CLKOUT0")
    `PANELSIM_NUMBER(CLKFBOUT_PHASE, CLKFBOUT_PHASE == 0, "0 if CLK_FEEDBACK is CLKOUT0")
  end

  if (FromOutput && CLKOUT0_PHASE != 0) begin : g_shifted_feedback
    $error("panelsim: the stand-in does not model feedback from a shifted CLKOUT0");
  end
  wire reference = CLKIN;
  wire stopped = RST;
  `include "panelsim_counters.svh"
endmodule
