// Xilinx's macro that takes unrelated bits to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_array_single #(
    parameter int DEST_SYNC_FF = 4, parameter int INIT_SYNC_FF = 0, parameter int SIM_ASSERT_CHK = 0,
    parameter int SRC_INPUT_REG = 1, parameter int VERSION = 0, parameter int WIDTH = 2
) (
    input src_clk,
    input [WIDTH-1:0] src_in,
    input dest_clk,
    output [WIDTH-1:0] dest_out
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  panelsim_crossing #(WIDTH, SRC_INPUT_REG != 0, DEST_SYNC_FF) crossing (src_clk, src_in, dest_clk, dest_out);
endmodule
