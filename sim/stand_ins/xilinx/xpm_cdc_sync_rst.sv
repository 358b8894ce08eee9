// Xilinx's macro that takes a synchronous reset to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_sync_rst #(
    parameter int DEST_SYNC_FF = 4, parameter int INIT = 1, parameter int INIT_SYNC_FF = 0,
    parameter int SIM_ASSERT_CHK = 0, parameter int VERSION = 0
) (
    input src_rst, dest_clk,
    output dest_rst
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  panelsim_fifo_delay #(1, DEST_SYNC_FF, 1'b0, INIT == 1) stages (dest_clk, 1'b0, src_rst, dest_rst);
endmodule
