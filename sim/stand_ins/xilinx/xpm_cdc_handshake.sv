// Xilinx's macro that takes a word, with a request and an answer, to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_handshake #(
    parameter int DEST_EXT_HSK = 1, parameter int DEST_SYNC_FF = 4, parameter int INIT_SYNC_FF = 0,
    parameter int SIM_ASSERT_CHK = 0, parameter int SRC_SYNC_FF = 4, parameter int VERSION = 0,
    parameter int WIDTH = 1
) (
    input src_clk,
    input [WIDTH-1:0] src_in,
    input src_send,
    output src_rcv,
    input dest_clk,
    output [WIDTH-1:0] dest_out,
    output dest_req,
    input dest_ack
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  `PANELSIM_WHOLE(SRC_SYNC_FF, 2, 10)
  logic [WIDTH-1:0] offered = '0, taken = '0;
  logic sending = 1'b0, was_asked = 1'b0, is_new = 1'b0;
  wire asked;
  always @(posedge src_clk) {sending, offered} <= {src_send, sending ? offered : src_in};
  panelsim_crossing #(1, 1'b0, DEST_SYNC_FF) there (src_clk, sending, dest_clk, asked);
  wire arrives = asked && !was_asked;
  always @(posedge dest_clk) {was_asked, is_new, taken} <= {asked, arrives, arrives ? offered : taken};
  panelsim_crossing #(1, 1'b0, SRC_SYNC_FF) back (dest_clk, DEST_EXT_HSK != 0 ? dest_ack : was_asked, src_clk, src_rcv);
  assign {dest_out, dest_req} = {taken, DEST_EXT_HSK != 0 ? was_asked : is_new};
endmodule
