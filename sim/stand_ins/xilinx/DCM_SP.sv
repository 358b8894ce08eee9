// Xilinx Spartan-3E and Spartan-6 clock manager: CLKFX = in x CLKFX_MULTIPLY / CLKFX_DIVIDE.
`timescale 1ps / 1ps
module DCM_SP #(
    parameter real CLKDV_DIVIDE = 2.0, parameter real CLKIN_PERIOD = 10.0,
    parameter CLKFX_DIVIDE = 1, CLKFX_MULTIPLY = 4, CLKIN_DIVIDE_BY_2 = "FALSE",
    parameter CLKOUT_PHASE_SHIFT = "NONE", CLK_FEEDBACK = "1X",
    parameter int PHASE_SHIFT = 0,
    parameter DESKEW_ADJUST = "SYSTEM_SYNCHRONOUS", DFS_FREQUENCY_MODE = "LOW", DLL_FREQUENCY_MODE = "LOW",
    parameter DSS_MODE = "NONE", DUTY_CYCLE_CORRECTION = "TRUE", FACTORY_JF = 16'hC080, STARTUP_WAIT = "FALSE",
    parameter SIM_MODE = "SAFE"
) (
    input CLKIN, CLKFB, RST, DSSEN, PSCLK, PSEN, PSINCDEC,
    output CLK0, CLK90, CLK180, CLK270, CLK2X, CLK2X180, CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE,
    output [7:0] STATUS
);
  if (CLKOUT_PHASE_SHIFT == "VARIABLE") $error("panelsim: the stand-in does not model a variable CLKOUT_PHASE_SHIFT");
  localparam real In = CLKIN_DIVIDE_BY_2 == "TRUE" || CLKIN_DIVIDE_BY_2 == 1 ? 0.5 : 1.0;
  localparam real Fx = 1.0 * CLKFX_MULTIPLY / CLKFX_DIVIDE;
  localparam real Shift = CLKOUT_PHASE_SHIFT == "FIXED" ? PHASE_SHIFT / 256.0 : 0.0;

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
endmodule
