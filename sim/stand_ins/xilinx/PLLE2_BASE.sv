// Xilinx 7 series PLL (UG472): a part of what MMCME2_ADV does.
`timescale 1ps / 1ps
module PLLE2_BASE #(
    parameter BANDWIDTH = "OPTIMIZED",
    parameter real CLKFBOUT_MULT = 5,
    parameter real CLKFBOUT_PHASE = 0,
    parameter real CLKIN1_PERIOD = 0,
    parameter DIVCLK_DIVIDE = 1,
    parameter real REF_JITTER1 = 0,
    parameter STARTUP_WAIT = "FALSE",
    parameter real CLKOUT0_DIVIDE = 1, parameter real CLKOUT0_DUTY_CYCLE = 0.5, parameter real CLKOUT0_PHASE = 0,
    parameter real CLKOUT1_DIVIDE = 1, parameter real CLKOUT1_DUTY_CYCLE = 0.5, parameter real CLKOUT1_PHASE = 0,
    parameter real CLKOUT2_DIVIDE = 1, parameter real CLKOUT2_DUTY_CYCLE = 0.5, parameter real CLKOUT2_PHASE = 0,
    parameter real CLKOUT3_DIVIDE = 1, parameter real CLKOUT3_DUTY_CYCLE = 0.5, parameter real CLKOUT3_PHASE = 0,
    parameter real CLKOUT4_DIVIDE = 1, parameter real CLKOUT4_DUTY_CYCLE = 0.5, parameter real CLKOUT4_PHASE = 0,
    parameter real CLKOUT5_DIVIDE = 1, parameter real CLKOUT5_DUTY_CYCLE = 0.5, parameter real CLKOUT5_PHASE = 0
) (
    output CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, LOCKED,
    input CLKFBIN, CLKIN1, PWRDWN, RST
);
  `include "panelsim_settings.svh"
  localparam real OtherPeriod = 0;
  wire reference = CLKIN1;
  wire stopped = RST | PWRDWN;
  `include "panelsim_plle2.svh"
endmodule
