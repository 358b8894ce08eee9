// Xilinx clock buffer with an enable, which takes effect while the clock is low.
`timescale 1ps / 1ps
module BUFGCE #(
    parameter CE_TYPE = "SYNC", SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE",
    parameter bit IS_CE_INVERTED = 1'b0, parameter bit IS_I_INVERTED = 1'b0
) (
    output O,
    input CE, I
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFGCE.v.
  `PANELSIM_OPTION(CE_TYPE, "SYNC, ASYNC, HARDSYNC")
  `PANELSIM_FLAG(STARTUP_SYNC)

  localparam bit AtOnce = `PANELSIM_IS(CE_TYPE, "ASYNC");
  wire clock = I ^ IS_I_INVERTED;
  logic open = 1'b0;
  always_latch if (!clock || AtOnce) open = CE ^ IS_CE_INVERTED;
  assign O = clock & open;
endmodule
