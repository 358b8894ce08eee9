// Intel FIFO with two clocks. Old releases of Quartus give it two widths as well.
`timescale 1ps / 1ps
module dcfifo #(
    parameter lpm_width = 1, lpm_widthu = 1, lpm_numwords = 2, delay_rdusedw = 1, delay_wrusedw = 1,
    parameter rdsync_delaypipe = 0, wrsync_delaypipe = 0, intended_device_family = "", lpm_showahead = "OFF",
    parameter underflow_checking = "ON", overflow_checking = "ON", clocks_are_synchronized = "FALSE", use_eab = "ON",
    parameter add_ram_output_register = "OFF", lpm_hint = "UNUSED", lpm_type = "dcfifo", add_usedw_msb_bit = "OFF",
    parameter read_aclr_synch = "OFF", write_aclr_synch = "OFF", enable_ecc = "FALSE", add_width = 1,
    parameter ram_block_type = "AUTO", lpm_width_r = lpm_width, lpm_widthu_r = lpm_widthu
) (
    input [lpm_width-1:0] data,
    input rdclk, wrclk, aclr, rdreq, wrreq,
    output [1:0] eccstatus,
    output rdfull, wrfull, rdempty, wrempty,
    output [lpm_widthu_r-1:0] rdusedw,
    output [lpm_widthu-1:0] wrusedw,
    output [lpm_width_r-1:0] q
);
  `include "panelsim_dcfifo.svh"
endmodule
