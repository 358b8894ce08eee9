// Intel block memory since Arria 10. It is altsyncram with more settings.
`timescale 1ps / 1ps
module altera_syncram #(
    parameter operation_mode = "BIDIR_DUAL_PORT", init_file = "UNUSED", init_file_layout = "UNUSED", byte_size = 0,
    parameter width_a = 1, width_b = 1, widthad_a = 1, widthad_b = 1, widthad2_a = 1, widthad2_b = 1,
    parameter numwords_a = 0, numwords_b = 0, width_byteena_a = 1, width_byteena_b = 1,
    parameter address_reg_b = "CLOCK1", rdcontrol_reg_b = "CLOCK1", indata_reg_b = "CLOCK1", byteena_reg_b = "CLOCK1",
    parameter wrcontrol_wraddress_reg_b = "CLOCK1", outdata_reg_a = "UNREGISTERED", outdata_reg_b = "UNREGISTERED",
    parameter address_aclr_a = "NONE", address_aclr_b = "NONE", outdata_aclr_a = "NONE", outdata_aclr_b = "NONE",
    parameter outdata_sclr_a = "NONE", outdata_sclr_b = "NONE",
    parameter clock_enable_input_a = "NORMAL", clock_enable_input_b = "NORMAL",
    parameter clock_enable_output_a = "NORMAL", clock_enable_output_b = "NORMAL",
    parameter clock_enable_core_a = "USE_INPUT_CLKEN", clock_enable_core_b = "USE_INPUT_CLKEN",
    parameter read_during_write_mode_port_a = "NEW_DATA_NO_NBE_READ", read_during_write_mode_mixed_ports = "DONT_CARE",
    parameter read_during_write_mode_port_b = "NEW_DATA_NO_NBE_READ",
    parameter enable_ecc = "FALSE", ecc_pipeline_stage_enabled = "FALSE", enable_ecc_encoder_bypass = "FALSE",
    parameter width_eccstatus = 2, width_eccencparity = 8, enable_coherent_read = "FALSE", enable_force_to_zero = "FALSE",
    parameter ram_block_type = "AUTO", maximum_depth = 0, implement_in_les = "OFF", power_up_uninitialized = "FALSE",
    parameter optimization_option = "AUTO", intended_device_family = "", lpm_hint = "UNUSED", lpm_type = "altera_syncram"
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
    output [width_eccstatus-1:0] eccstatus,
    input [widthad2_a-1:0] address2_a,
    input [widthad2_b-1:0] address2_b,
    input [width_eccencparity-1:0] eccencparity,
    input eccencbypass, sclr
);
  `include "panelsim_syncram.svh"
  `PANELSIM_MODELLED(outdata_sclr_a, `PANELSIM_IS(outdata_sclr_a, "NONE, UNUSED"))
  `PANELSIM_MODELLED(outdata_sclr_b, `PANELSIM_IS(outdata_sclr_b, "NONE, UNUSED"))
  `PANELSIM_MODELLED(enable_ecc_encoder_bypass, !`PANELSIM_TRUE(enable_ecc_encoder_bypass))
  `PANELSIM_MODELLED(enable_coherent_read, !`PANELSIM_TRUE(enable_coherent_read))
  `PANELSIM_MODELLED(enable_force_to_zero, !`PANELSIM_TRUE(enable_force_to_zero))
endmodule
