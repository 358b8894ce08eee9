// Xilinx clock multiplexer. It lets one clock go, and then takes the other, each while that is at INIT_OUT, unless its
// IGNORE is set.
`timescale 1ps / 1ps
module BUFGCTRL #(
    parameter CE_TYPE_CE0 = "SYNC", CE_TYPE_CE1 = "SYNC", INIT_OUT = 0,
    parameter bit IS_CE0_INVERTED = 1'b0, parameter bit IS_CE1_INVERTED = 1'b0,
    parameter bit IS_I0_INVERTED = 1'b0, parameter bit IS_I1_INVERTED = 1'b0,
    parameter bit IS_IGNORE0_INVERTED = 1'b0, parameter bit IS_IGNORE1_INVERTED = 1'b0,
    parameter bit IS_S0_INVERTED = 1'b0, parameter bit IS_S1_INVERTED = 1'b0,
    parameter PRESELECT_I0 = "FALSE", PRESELECT_I1 = "FALSE", SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE"
) (
    output O,
    input CE0, CE1, I0, I1, IGNORE0, IGNORE1, S0, S1
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFGCTRL.v.
  `PANELSIM_OPTION(CE_TYPE_CE0, "SYNC, HARDSYNC")
  `PANELSIM_OPTION(CE_TYPE_CE1, "SYNC, HARDSYNC")
  `PANELSIM_AMONG(INIT_OUT, "0, 1")
  `PANELSIM_FLAG(PRESELECT_I0)
  `PANELSIM_FLAG(PRESELECT_I1)
  localparam bit [1:0] First = {`PANELSIM_TRUE(PRESELECT_I1), `PANELSIM_TRUE(PRESELECT_I0)};
  `PANELSIM_WORD(PRESELECT_I1, First != 2'b11, "FALSE if PRESELECT_I0 is TRUE")
  if (`PANELSIM_IS(CE_TYPE_CE0, "HARDSYNC") || `PANELSIM_IS(CE_TYPE_CE1, "HARDSYNC")) begin : g_hardsync
    $error("panelsim: the stand-in does not model HARDSYNC");
  end

  localparam bit Rest = INIT_OUT != 0;
  wire [1:0] active = {I1, I0} ^ {IS_I1_INVERTED, IS_I0_INVERTED} ^ {2{Rest}};
  wire [1:0] ignore = {IGNORE1, IGNORE0} ^ {IS_IGNORE1_INVERTED, IS_IGNORE0_INVERTED};
  wire [1:0] select = {S1, S0} ^ {IS_S1_INVERTED, IS_S0_INVERTED};
  wire [1:0] enable = {CE1, CE0} ^ {IS_CE1_INVERTED, IS_CE0_INVERTED};
  // Each side waits for the other, which is a loop of latches.
  /* verilator lint_off UNOPTFLAT */
  logic [1:0] chosen = First, passing = First;
  /* verilator lint_on UNOPTFLAT */
  always_latch
    for (int n = 0; n < 2; n++) begin
      if (active[n] || ignore[n]) chosen[n] = select[n] && !passing[1-n];
      if (!active[n] || ignore[n]) passing[n] = chosen[n] && enable[n];
    end
  assign O = |(active & passing) ^ Rest;
endmodule
