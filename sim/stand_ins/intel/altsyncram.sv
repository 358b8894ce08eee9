// Intel block memory: a ROM, or a RAM with one port, one that writes and one that reads, or two that do both.
`timescale 1ps / 1ps
module altsyncram #(
    parameter width_a = 1, widthad_a = 1, numwords_a = 0, outdata_reg_a = "UNREGISTERED", address_aclr_a = "NONE",
    parameter outdata_aclr_a = "NONE", indata_aclr_a = "NONE", wrcontrol_aclr_a = "NONE", byteena_aclr_a = "NONE",
    parameter width_byteena_a = 1,
    parameter width_b = 1, widthad_b = 1, numwords_b = 0, rdcontrol_reg_b = "CLOCK1", address_reg_b = "CLOCK1",
    parameter outdata_reg_b = "UNREGISTERED", outdata_aclr_b = "NONE", rdcontrol_aclr_b = "NONE",
    parameter indata_reg_b = "CLOCK1", wrcontrol_wraddress_reg_b = "CLOCK1", byteena_reg_b = "CLOCK1",
    parameter indata_aclr_b = "NONE", wrcontrol_aclr_b = "NONE", address_aclr_b = "NONE", byteena_aclr_b = "NONE",
    parameter width_byteena_b = 1,
    parameter clock_enable_input_a = "NORMAL", clock_enable_output_a = "NORMAL", clock_enable_input_b = "NORMAL",
    parameter clock_enable_output_b = "NORMAL", clock_enable_core_a = "USE_INPUT_CLKEN",
    parameter clock_enable_core_b = "USE_INPUT_CLKEN", read_during_write_mode_port_a = "NEW_DATA_NO_NBE_READ",
    parameter read_during_write_mode_port_b = "NEW_DATA_NO_NBE_READ",
    parameter enable_ecc = "FALSE", width_eccstatus = 3, ecc_pipeline_stage_enabled = "FALSE",
    parameter operation_mode = "BIDIR_DUAL_PORT", byte_size = 0, read_during_write_mode_mixed_ports = "DONT_CARE",
    parameter ram_block_type = "AUTO", init_file = "UNUSED", init_file_layout = "UNUSED", maximum_depth = 0,
    parameter intended_device_family = "", lpm_hint = "UNUSED", lpm_type = "altsyncram", implement_in_les = "OFF",
    parameter power_up_uninitialized = "FALSE", sim_show_memory_data_in_port_b_layout = "OFF",
    parameter stratixiv_m144k_allow_dual_clocks = "ON"
) (
    input wren_a, wren_b,
    input tri1 rden_a, rden_b,
    input [width_a-1:0] data_a,
    input [width_b-1:0] data_b,
    input [widthad_a-1:0] address_a,
    input [widthad_b-1:0] address_b,
    input clock0, clock1,
    input tri1 clocken0, clocken1, clocken2, clocken3,
    input aclr0, aclr1,
    input tri1 [width_byteena_a-1:0] byteena_a,
    input tri1 [width_byteena_b-1:0] byteena_b,
    input addressstall_a, addressstall_b,
    output [width_a-1:0] q_a,
    output [width_b-1:0] q_b,
    output [width_eccstatus-1:0] eccstatus
);
  `include "panelsim_syncram.svh"
  // Only the first Stratix and Cyclone can clear these.
  `PANELSIM_MODELLED(indata_aclr_a, `PANELSIM_CLEAR(indata_aclr_a) < 0)
  `PANELSIM_MODELLED(wrcontrol_aclr_a, `PANELSIM_CLEAR(wrcontrol_aclr_a) < 0)
  `PANELSIM_MODELLED(byteena_aclr_a, `PANELSIM_CLEAR(byteena_aclr_a) < 0)
  `PANELSIM_MODELLED(indata_aclr_b, `PANELSIM_CLEAR(indata_aclr_b) < 0)
  `PANELSIM_MODELLED(wrcontrol_aclr_b, `PANELSIM_CLEAR(wrcontrol_aclr_b) < 0)
  `PANELSIM_MODELLED(rdcontrol_aclr_b, `PANELSIM_CLEAR(rdcontrol_aclr_b) < 0)
  `PANELSIM_MODELLED(byteena_aclr_b, `PANELSIM_CLEAR(byteena_aclr_b) < 0)
endmodule
