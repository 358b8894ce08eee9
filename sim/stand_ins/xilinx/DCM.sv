// Xilinx Spartan-3 and Virtex-II clock manager, with the ports and ratios of DCM_SP.
`timescale 1ps / 1ps
module DCM #(
    parameter real CLKDV_DIVIDE = 2.0, parameter real CLKIN_PERIOD = 10.0,
    parameter CLKFX_DIVIDE = 1, CLKFX_MULTIPLY = 4, CLKIN_DIVIDE_BY_2 = "FALSE",
    parameter CLKOUT_PHASE_SHIFT = "NONE", CLK_FEEDBACK = "1X",
    parameter int PHASE_SHIFT = 0,
    parameter DESKEW_ADJUST = "SYSTEM_SYNCHRONOUS", DFS_FREQUENCY_MODE = "LOW", DLL_FREQUENCY_MODE = "LOW",
    parameter DSS_MODE = "NONE", DUTY_CYCLE_CORRECTION = "TRUE", FACTORY_JF = 16'hC080, STARTUP_WAIT = "FALSE",
    parameter SIM_MODE = "SAFE"
) (
    output CLK0, CLK180, CLK270, CLK2X, CLK2X180, CLK90, CLKDV, CLKFX, CLKFX180, LOCKED, PSDONE,
    output [7:0] STATUS,
    input CLKFB, CLKIN, DSSEN, PSCLK, PSEN, PSINCDEC, RST
);
  `include "panelsim_dcm.svh"
endmodule
