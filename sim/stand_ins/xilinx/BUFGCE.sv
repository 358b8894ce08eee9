// Xilinx clock buffer with an enable, which takes effect while the clock is low.
`timescale 1ps / 1ps
module BUFGCE #(
    parameter CE_TYPE = "SYNC", SIM_DEVICE = "7SERIES", STARTUP_SYNC = "FALSE",
    parameter bit IS_CE_INVERTED = 1'b0, parameter bit IS_I_INVERTED = 1'b0
) (
    output O,
    input CE, I
);
  wire clock = I ^ IS_I_INVERTED;
  logic open = 1'b0;
  always_latch if (!clock || CE_TYPE == "ASYNC") open = CE ^ IS_CE_INVERTED;
  assign O = clock & open;
endmodule
