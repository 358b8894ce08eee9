// Xilinx 7 series PLL (UG472): a part of what MMCME2_ADV does.
`timescale 1ps / 1ps
module PLLE2_ADV #(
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
    parameter real CLKOUT5_DIVIDE = 1, parameter real CLKOUT5_DUTY_CYCLE = 0.5, parameter real CLKOUT5_PHASE = 0,
    parameter COMPENSATION = "ZHOLD",
    parameter real CLKIN2_PERIOD = 0, parameter real REF_JITTER2 = 0,
    parameter bit IS_CLKINSEL_INVERTED = 1'b0, parameter bit IS_PWRDWN_INVERTED = 1'b0,
    parameter bit IS_RST_INVERTED = 1'b0
) (
    output CLKFBOUT, CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5,
    output [15:0] DO,
    output DRDY, LOCKED,
    input CLKFBIN, CLKIN1, CLKIN2,
    input tri1 CLKINSEL,
    input [6:0] DADDR,
    input DCLK, DEN,
    input [15:0] DI,
    input DWE, PWRDWN, RST
);
  `include "panelsim_settings.svh"
  `include "panelsim_advanced.svh"
  `include "panelsim_plle2.svh"
endmodule
