// What MMCME2_ADV and MMCME2_BASE add to panelsim_counters.svh: fractions, a seventh output and inverted outputs.

// The limits, and the rounding to eighths, are those of Xilinx's model, unisims/MMCME2_ADV.v.
`PANELSIM_RANGE(CLKFBOUT_MULT_F, 2, 64)
`PANELSIM_WHOLE(DIVCLK_DIVIDE, 1, 106)
`PANELSIM_NUMBER(CLKOUT0_DIVIDE_F, CLKOUT0_DIVIDE_F == 1 || CLKOUT0_DIVIDE_F >= 2 && CLKOUT0_DIVIDE_F <= 128,
                 "1, and 2 to 128")
`PANELSIM_WHOLE(CLKOUT6_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT6_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT6_PHASE, -360, 360)
`PANELSIM_RANGE(REF_JITTER1, 0, 0.999)
`PANELSIM_FLAG(CLKOUT4_CASCADE)
`PANELSIM_FLAG(STARTUP_WAIT)
localparam real VcoLeast = 600, VcoMost = 1600, Period = CLKIN1_PERIOD;
localparam real Multiply = $floor(8 * CLKFBOUT_MULT_F + 0.5) / 8;
localparam real Divide0 = $floor(8 * CLKOUT0_DIVIDE_F + 0.5) / 8;
if (Divide0 != $floor(Divide0)) begin : g_fraction
  `PANELSIM_NUMBER(CLKOUT0_DUTY_CYCLE, CLKOUT0_DUTY_CYCLE == 0.5, "0.5 if CLKOUT0_DIVIDE_F has a fraction")
end
if (Multiply != CLKFBOUT_MULT_F || Divide0 != CLKOUT0_DIVIDE_F) begin : g_rounded
  $warning("CLKFBOUT_MULT_F and CLKOUT0_DIVIDE_F count in eighths, so they are taken as %g and %g", Multiply, Divide0);
end
if (`PANELSIM_TRUE(CLKOUT4_CASCADE)) begin : g_clkout4_cascade
  $error("panelsim: the stand-in does not model CLKOUT4_CASCADE");
end

`include "panelsim_counters.svh"
panelsim_pll_output out6 (
    .pll, .running, .out(CLKOUT6), .ratio(Vco / CLKOUT6_DIVIDE),
    .phase(CLKOUT6_PHASE / 360 - Advance / CLKOUT6_DIVIDE), .duty(duty_of(CLKOUT6_DUTY_CYCLE, CLKOUT6_DIVIDE))
);
assign {CLKOUT0B, CLKOUT1B, CLKOUT2B, CLKOUT3B, CLKFBOUTB} = ~{CLKOUT0, CLKOUT1, CLKOUT2, CLKOUT3, CLKFBOUT};
