// What Xilinx's PLLs and MMCMs share: out = in x Multiply / DIVCLK_DIVIDE / CLKOUTn_DIVIDE, with the feedback taken to
// come from CLKFBOUT. Before this, a stand-in includes panelsim_settings.svh and declares the nets `reference` and
// `stopped`, and the reals Multiply, Divide0, Period and OtherPeriod (of its references, in ns), VcoLeast and VcoMost.

// The limits are those of Xilinx's models, unisims/MMCME2_ADV.v, PLLE2_ADV.v and PLL_ADV.v.
`PANELSIM_OPTION(BANDWIDTH, "OPTIMIZED, HIGH, LOW")
`PANELSIM_RANGE(CLKFBOUT_PHASE, -360, 360)
`PANELSIM_RANGE(CLKOUT0_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT0_PHASE, -360, 360)
`PANELSIM_WHOLE(CLKOUT1_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT1_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT1_PHASE, -360, 360)
`PANELSIM_WHOLE(CLKOUT2_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT2_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT2_PHASE, -360, 360)
`PANELSIM_WHOLE(CLKOUT3_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT3_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT3_PHASE, -360, 360)
`PANELSIM_WHOLE(CLKOUT4_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT4_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT4_PHASE, -360, 360)
`PANELSIM_WHOLE(CLKOUT5_DIVIDE, 1, 128)
`PANELSIM_RANGE(CLKOUT5_DUTY_CYCLE, 0.001, 0.999)
`PANELSIM_RANGE(CLKOUT5_PHASE, -360, 360)

localparam real Vco = Multiply / DIVCLK_DIVIDE;
// People round the period, so the range has a margin of a thousandth.
function automatic bit in_vco_range(real nanoseconds);
  return nanoseconds * VcoLeast * 0.999 <= 1000 * Vco && 1000 * Vco <= nanoseconds * VcoMost * 1.001;
endfunction
// A period that is left at 0 says nothing. Nor does one that is written as a string, which reads as a huge number.
if (Period > 0 && Period < 1000 && !in_vco_range(Period) && !in_vco_range(OtherPeriod)) begin : g_vco
  $error("panelsim: CLKFBOUT_MULT and DIVCLK_DIVIDE put the VCO at %g MHz, but the primitive takes only %g to %g MHz",
         1000 * Vco / Period, VcoLeast, VcoMost);
end

// Delaying the feedback advances every output. This is in cycles of the VCO.
localparam real Advance = CLKFBOUT_PHASE / 360 * Multiply;
// The counters set the duty in half cycles of the VCO.
function automatic real duty_of(real wanted, real divide);
  return divide < 2 || divide != $floor(divide) ? 0.5 : $floor(2 * wanted * divide + 0.5) / (2 * divide);
endfunction

int pll;
wire running;
panelsim_pll core (.source(reference), .reset(stopped), .id(pll), .running, .locked(LOCKED));
panelsim_pll_output feedback (.pll, .running, .ratio(1.0 / DIVCLK_DIVIDE), .phase(0.0), .duty(0.5), .out(CLKFBOUT));
panelsim_pll_output out0 (
    .pll, .running, .out(CLKOUT0), .ratio(Vco / Divide0),
    .phase(CLKOUT0_PHASE / 360 - Advance / Divide0), .duty(duty_of(CLKOUT0_DUTY_CYCLE, Divide0))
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
