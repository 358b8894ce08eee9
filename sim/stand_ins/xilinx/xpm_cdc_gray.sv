// Xilinx's macro that takes a count to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_gray #(
    parameter int DEST_SYNC_FF = 4, parameter int INIT_SYNC_FF = 0, parameter int REG_OUTPUT = 0,
    parameter int SIM_ASSERT_CHK = 0, parameter int SIM_LOSSLESS_GRAY_CHK = 0, parameter int VERSION = 0,
    parameter int WIDTH = 2
) (
    input src_clk,
    input [WIDTH-1:0] src_in_bin,
    input dest_clk,
    output [WIDTH-1:0] dest_out_bin
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  // All bits arrive together here, so the Gray code would change nothing.
  localparam int Stages = DEST_SYNC_FF + (REG_OUTPUT != 0 ? 1 : 0);
  panelsim_crossing #(WIDTH, 1'b1, Stages) crossing (src_clk, src_in_bin, dest_clk, dest_out_bin);
endmodule
