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
    input CLKIN1, CLKFBIN, PWRDWN, RST,
    input CLKIN2, DCLK, DEN, DWE,
    input tri1 CLKINSEL,
    input [6:0] DADDR,
    input [15:0] DI,
    input PSCLK, PSEN, PSINCDEC,
    output CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKOUT4, CLKOUT5, CLKOUT6, CLKFBOUT, LOCKED,
    output CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB,
    output [15:0] DO,
    output DRDY,
    output PSDONE, CLKINSTOPPED, CLKFBSTOPPED
);
  if (CLKOUT4_CASCADE == "TRUE" || CLKOUT4_CASCADE == 1) $error("panelsim: the stand-in does not model CLKOUT4_CASCADE");
  always @(posedge DCLK) if (DEN) $fatal(1, "MMCME2_ADV's stand-in does not model reconfiguration through the DRP; hold DEN low");
  assign {DO, DRDY} = '0;
  if (SS_EN == "TRUE") $error("panelsim: the stand-in does not model spread spectrum (SS_EN)");
  always @(posedge PSCLK)
    if (PSEN ^ IS_PSEN_INVERTED) $fatal(1, "MMCME2_ADV's stand-in does not model dynamic phase shift; hold PSEN low");
  assign {PSDONE, CLKINSTOPPED, CLKFBSTOPPED} = '0;

  localparam real Vco = CLKFBOUT_MULT_F / DIVCLK_DIVIDE;
  // Delaying the feedback advances every output. This is in cycles of the VCO.
  localparam real Advance = CLKFBOUT_PHASE / 360 * CLKFBOUT_MULT_F;
  // The counters set the duty in half cycles of the VCO.
  function automatic real duty_of(real wanted, real divide);
    return divide < 2 || divide != $floor(divide) ? 0.5 : $floor(2 * wanted * divide + 0.5) / (2 * divide);
  endfunction

  int pll;
  wire running;
  wire first = CLKINSEL ^ IS_CLKINSEL_INVERTED;
  always @(posedge first or negedge first)
    if ($time > 0) $fatal(1, "MMCME2_ADV's stand-in does not model a change of reference; hold CLKINSEL still");
  panelsim_pll core (
      .source(first ? CLKIN1 : CLKIN2), .reset((RST ^ IS_RST_INVERTED) | (PWRDWN ^ IS_PWRDWN_INVERTED)), .id(pll),
      .running, .locked(LOCKED)
  );
  panelsim_pll_output feedback (.pll, .running, .ratio(1.0 / DIVCLK_DIVIDE), .phase(0.0), .duty(0.5), .out(CLKFBOUT));
  panelsim_pll_output out0 (
      .pll, .running, .out(CLKOUT0), .ratio(Vco / CLKOUT0_DIVIDE_F),
      .phase(CLKOUT0_PHASE / 360 - Advance / CLKOUT0_DIVIDE_F), .duty(duty_of(CLKOUT0_DUTY_CYCLE, CLKOUT0_DIVIDE_F))
  );
  panelsim_pll_output out1 (
      .pll, .running, .out(CLKOUT1), .ratio(Vco / CLKOUT1_DIVIDE),
      .phase(CLKOUT1_PHASE / 360 - Advance / CLKOUT1_DIVIDE), .duty(duty_of(CLKOUT1_DUTY_CYCLE, CLKOUT1_DIVIDE))
  );
  panelsim_pll_output out2 (
      .pll, .running, .out(CLKOUT2), .ratio(Vco / CLKOUT2_DIVIDE),
      .phase(CLKOUT2_PHASE / 360 - Advance / CLKOUT2_DIVIDE), .duty(duty_of(CLKOUT2_DUTY_CYCLE, CLKOUT2_DIVIDE))
  );
  panelsim_pll_output out3 (
      .pll, .running, .out(CLKOUT3), .ratio(Vco / CLKOUT3_DIVIDE),
      .phase(CLKOUT3_PHASE / 360 - Advance / CLKOUT3_DIVIDE), .duty(duty_of(CLKOUT3_DUTY_CYCLE, CLKOUT3_DIVIDE))
  );
  panelsim_pll_output out4 (
      .pll, .running, .out(CLKOUT4), .ratio(Vco / CLKOUT4_DIVIDE),
      .phase(CLKOUT4_PHASE / 360 - Advance / CLKOUT4_DIVIDE), .duty(duty_of(CLKOUT4_DUTY_CYCLE, CLKOUT4_DIVIDE))
  );
  panelsim_pll_output out5 (
      .pll, .running, .out(CLKOUT5), .ratio(Vco / CLKOUT5_DIVIDE),
      .phase(CLKOUT5_PHASE / 360 - Advance / CLKOUT5_DIVIDE), .duty(duty_of(CLKOUT5_DUTY_CYCLE, CLKOUT5_DIVIDE))
  );
  panelsim_pll_output out6 (
      .pll, .running, .out(CLKOUT6), .ratio(Vco / CLKOUT6_DIVIDE),
      .phase(CLKOUT6_PHASE / 360 - Advance / CLKOUT6_DIVIDE), .duty(duty_of(CLKOUT6_DUTY_CYCLE, CLKOUT6_DIVIDE))
  );
  assign {CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB} = ~{CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKFBOUT};
endmodule
