// Xilinx 7 series clock manager (UG472): a part of what MMCME2_ADV does.
`timescale 1ps / 1ps
module MMCME2_BASE #(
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
    parameter CLKOUT4_CASCADE = "FALSE"
) (
    output CLKFBOUT, CLKFBOUTB,
    output CLKOUT0, CLKOUT0B, CLKOUT1, CLKOUT1B, CLKOUT2, CLKOUT2B, CLKOUT3, CLKOUT3B, CLKOUT4, CLKOUT5, CLKOUT6,
    output LOCKED,
    input CLKFBIN, CLKIN1, PWRDWN, RST
);
  `include "panelsim_settings.svh"
  localparam real OtherPeriod = 0;
  wire reference = CLKIN1;
  wire stopped = RST | PWRDWN;
  `include "panelsim_mmcm.svh"
endmodule
