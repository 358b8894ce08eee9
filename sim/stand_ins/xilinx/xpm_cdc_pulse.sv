// Xilinx's macro that takes pulses to another clock (UG953).
`timescale 1ps / 1ps
module xpm_cdc_pulse #(
    parameter int DEST_SYNC_FF = 4, parameter int INIT_SYNC_FF = 0, parameter int REG_OUTPUT = 0,
    parameter int RST_USED = 1, parameter int SIM_ASSERT_CHK = 0, parameter int VERSION = 0
) (
    input src_clk, src_pulse, dest_clk, src_rst, dest_rst,
    output dest_pulse
);
  `include "panelsim_settings.svh"
  `PANELSIM_WHOLE(DEST_SYNC_FF, 2, 10)
  // Each rise flips a level, and each change of that level is a pulse.
  logic was_high = 1'b0, level = 1'b0, last_seen = 1'b0, late_pulse = 1'b0;
  wire arrived;
  always @(posedge src_clk)
    {was_high, level} <= RST_USED != 0 && src_rst ? '0 : {src_pulse, level ^ (src_pulse && !was_high)};
  panelsim_crossing #(1, 1'b0, DEST_SYNC_FF) crossing (src_clk, level, dest_clk, arrived);
  wire cleared = RST_USED != 0 && dest_rst, seen = arrived && !cleared;
  always @(posedge dest_clk) {last_seen, late_pulse} <= {seen, seen != last_seen && !cleared};
  assign dest_pulse = REG_OUTPUT != 0 ? late_pulse : seen != last_seen;
endmodule
