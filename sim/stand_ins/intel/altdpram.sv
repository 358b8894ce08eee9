// Intel RAM with a port that writes and one that may read without a clock, as an MLAB has them.
`timescale 1ps / 1ps
module altdpram #(
    parameter width = 1, widthad = 1, numwords = 0, lpm_file = "UNUSED", lpm_hint = "UNUSED", use_eab = "ON",
    parameter lpm_type = "altdpram", indata_reg = "INCLOCK", indata_aclr = "ON", wraddress_reg = "INCLOCK",
    parameter wraddress_aclr = "ON", wrcontrol_reg = "INCLOCK", wrcontrol_aclr = "ON", rdaddress_reg = "OUTCLOCK",
    parameter rdaddress_aclr = "ON", rdcontrol_reg = "OUTCLOCK", rdcontrol_aclr = "ON", outdata_reg = "UNREGISTERED",
    parameter outdata_aclr = "ON", outdata_sclr = "ON", maximum_depth = 2048, intended_device_family = "",
    parameter ram_block_type = "AUTO", width_byteena = 1, byte_size = 0, read_during_write_mode_mixed_ports = "DONT_CARE"
) (
    input wren,
    input [width-1:0] data,
    input [widthad-1:0] wraddress,
    input inclock,
    input tri1 inclocken, rden,
    input [widthad-1:0] rdaddress,
    input wraddressstall, rdaddressstall,
    input tri1 [width_byteena-1:0] byteena,
    input outclock,
    input tri1 outclocken,
    input aclr, sclr,
    output [width-1:0] q
);
  `include "panelsim_intel_memory.svh"
  // The options are those of Intel's model in altera_mf.v.
  `PANELSIM_OPTION(rdaddress_reg, "INCLOCK, OUTCLOCK, UNREGISTERED")
  `PANELSIM_OPTION(outdata_reg, "INCLOCK, OUTCLOCK, UNREGISTERED")
  `PANELSIM_MODELLED(indata_reg, `PANELSIM_IS(indata_reg, "INCLOCK"))
  `PANELSIM_MODELLED(wraddress_reg, `PANELSIM_IS(wraddress_reg, "INCLOCK"))
  `PANELSIM_MODELLED(wrcontrol_reg, `PANELSIM_IS(wrcontrol_reg, "INCLOCK"))
  localparam bit AddressIn = `PANELSIM_IS(rdaddress_reg, "INCLOCK"), OutIn = `PANELSIM_IS(outdata_reg, "INCLOCK");
  localparam bit ClearsAddress = `PANELSIM_IS(rdaddress_aclr, "ON"), ClearsOut = `PANELSIM_IS(outdata_aclr, "ON");
  localparam bit ReadsOld = AddressIn && OutIn && `PANELSIM_IS(read_during_write_mode_mixed_ports, "OLD_DATA");
  `PANELSIM_MODELLED(read_during_write_mode_mixed_ports, !ReadsOld)
  panelsim_intel_warning #("rden was low or sclr was high, which the stand-in for altdpram does not model")
      panelsim_unheeded (inclock, !rden || sclr);

  wire [31:0] write_address, unused;
  panelsim_intel_register #(32) write_register (
      inclock, inclocken && !wraddressstall, 1'b0, 32'(wraddress), unused, write_address
  );
  panelsim_intel_lookup #(
      .Width(width), .Depth(numwords != 0 ? numwords : 1 << widthad), .Lanes(width_byteena),
      .File(`PANELSIM_FILE(lpm_file)), .AddressRegistered(!`PANELSIM_IS(rdaddress_reg, "UNREGISTERED")),
      .OutRegistered(!`PANELSIM_IS(outdata_reg, "UNREGISTERED"))
  ) panelsim_words (
      .write_clock(inclock), .write(wren && inclocken ? byteena : '0), .write_address(write_address), .in(data),
      .address_clock(AddressIn ? inclock : outclock),
      .address_enable((AddressIn ? inclocken : outclocken) && !rdaddressstall),
      .address_clear(ClearsAddress && aclr), .read_address(32'(rdaddress)),
      .out_clock(OutIn ? inclock : outclock), .out_enable(OutIn ? inclocken : outclocken),
      .out_clear(ClearsOut && aclr), .out(q)
  );
endmodule
