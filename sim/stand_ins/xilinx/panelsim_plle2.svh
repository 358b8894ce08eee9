// What PLLE2_ADV and PLLE2_BASE add to panelsim_counters.svh: the limits of Xilinx's model, unisims/PLLE2_ADV.v.
`PANELSIM_WHOLE(CLKFBOUT_MULT, 2, 64)
`PANELSIM_WHOLE(DIVCLK_DIVIDE, 1, 56)
`PANELSIM_WHOLE(CLKOUT0_DIVIDE, 1, 128)
`PANELSIM_RANGE(REF_JITTER1, 0, 0.999)
`PANELSIM_FLAG(STARTUP_WAIT)
localparam real VcoLeast = 800, VcoMost = 2133, Period = CLKIN1_PERIOD;
localparam real Multiply = CLKFBOUT_MULT, Divide0 = CLKOUT0_DIVIDE;
`include "panelsim_counters.svh"
