// Xilinx's macro that takes the end of an asynchronous reset to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_async_rst #(
    parameter int DEST_SYNC_FF = 4, parameter int INIT_SYNC_FF = 0, parameter int RST_ACTIVE_HIGH = 0,
    parameter int VERSION = 0
) (
    input src_arst, dest_clk,
    output dest_arst
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  localparam bit Active = RST_ACTIVE_HIGH == 1;
  wire asked = src_arst == Active;
  logic [DEST_SYNC_FF-1:0] held = '0;
  always @(posedge dest_clk or posedge asked) held <= asked ? '1 : held << 1;
  // A reset that is there from the start has no edge.
  assign dest_arst = (asked || held[DEST_SYNC_FF-1]) == Active;
endmodule
