// The body of DCM and DCM_SP. The limits are those of Xilinx's models, unisims/DCM.v and DCM_SP.v.
`include "panelsim_settings.svh"
`PANELSIM_NUMBER(CLKDV_DIVIDE, stepped(CLKDV_DIVIDE, 1.5, 8, 0.5) || stepped(CLKDV_DIVIDE, 9, 16, 1),
                 "1.5 to 8 in steps of 0.5, and whole numbers from 9 to 16")
`PANELSIM_WHOLE(CLKFX_DIVIDE, 1, 32)
`PANELSIM_WHOLE(CLKFX_MULTIPLY, 2, 32)
`PANELSIM_WHOLE(PHASE_SHIFT, -255, 255)
`PANELSIM_OPTION(CLKOUT_PHASE_SHIFT, "NONE, FIXED, VARIABLE")
`PANELSIM_OPTION(CLK_FEEDBACK, "NONE, 1X, 2X")
`PANELSIM_OPTION(DESKEW_ADJUST,
                 "SOURCE_SYNCHRONOUS, SYSTEM_SYNCHRONOUS, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15")
`PANELSIM_OPTION(DFS_FREQUENCY_MODE, "LOW, HIGH")
`PANELSIM_OPTION(DLL_FREQUENCY_MODE, "LOW, HIGH")
if (`PANELSIM_IS(DLL_FREQUENCY_MODE, "HIGH")) begin : g_high
  `PANELSIM_WORD(CLK_FEEDBACK, !`PANELSIM_IS(CLK_FEEDBACK, "2X"), "NONE, 1X if DLL_FREQUENCY_MODE is HIGH")
end
`PANELSIM_OPTION(DSS_MODE, "NONE")
`PANELSIM_FLAG(CLKIN_DIVIDE_BY_2)
`PANELSIM_FLAG(DUTY_CYCLE_CORRECTION)
`PANELSIM_FLAG(STARTUP_WAIT)

if (`PANELSIM_IS(CLKOUT_PHASE_SHIFT, "VARIABLE")) begin : g_clkout_phase_shift
  $error("panelsim: the stand-in does not model a variable CLKOUT_PHASE_SHIFT");
end
localparam real In = `PANELSIM_TRUE(CLKIN_DIVIDE_BY_2) ? 0.5 : 1.0;
localparam real Fx = 1.0 * CLKFX_MULTIPLY / CLKFX_DIVIDE;
localparam real Shift = `PANELSIM_IS(CLKOUT_PHASE_SHIFT, "FIXED") ? PHASE_SHIFT / 256.0 : 0.0;

int pll;
wire running;
panelsim_pll core (.source(CLKIN), .reset(RST), .id(pll), .running, .locked(LOCKED));
panelsim_pll_output out0 (.pll, .running, .ratio(In), .phase(Shift), .duty(0.5), .out(CLK0));
panelsim_pll_output out90 (.pll, .running, .ratio(In), .phase(Shift + 0.25), .duty(0.5), .out(CLK90));
panelsim_pll_output out2x (.pll, .running, .ratio(2 * In), .phase(2 * Shift), .duty(0.5), .out(CLK2X));
panelsim_pll_output outdv (.pll, .running, .ratio(In / CLKDV_DIVIDE), .phase(Shift / CLKDV_DIVIDE), .duty(0.5), .out(CLKDV));
panelsim_pll_output outfx (.pll, .running, .ratio(In * Fx), .phase(Shift * Fx), .duty(0.5), .out(CLKFX));
assign {CLK180, CLK270, CLK2X180, CLKFX180} = ~{CLK0, CLK90, CLK2X, CLKFX};
assign {PSDONE, STATUS} = '0;
