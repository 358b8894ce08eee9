// Intel FIFO with two clocks and two widths. The first of the narrow words is in the lowest bits of the wide one.
`timescale 1ps / 1ps
module dcfifo_mixed_widths #(
    parameter lpm_width = 1, lpm_widthu = 1, lpm_width_r = lpm_width, lpm_widthu_r = lpm_widthu, lpm_numwords = 2,
    parameter delay_rdusedw = 1, delay_wrusedw = 1, rdsync_delaypipe = 0, wrsync_delaypipe = 0,
    parameter intended_device_family = "", lpm_showahead = "OFF", underflow_checking = "ON", overflow_checking = "ON",
    parameter clocks_are_synchronized = "FALSE", use_eab = "ON", add_ram_output_register = "OFF", lpm_hint = "UNUSED",
    parameter lpm_type = "dcfifo_mixed_widths", add_usedw_msb_bit = "OFF", read_aclr_synch = "OFF",
    parameter write_aclr_synch = "OFF", enable_ecc = "FALSE", add_width = 1, ram_block_type = "AUTO"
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
