// The RAM with one port of Intel's library of parameterised modules. The options are those of its model in 220model.v.
`timescale 1ps / 1ps
module lpm_ram_dq #(
    parameter lpm_width = 1, lpm_widthad = 1, lpm_numwords = 0, lpm_indata = "REGISTERED",
    parameter lpm_address_control = "REGISTERED", lpm_outdata = "REGISTERED", lpm_file = "UNUSED", use_eab = "ON",
    parameter intended_device_family = "", lpm_type = "lpm_ram_dq", lpm_hint = "UNUSED"
) (
    input [lpm_width-1:0] data,
    input [lpm_widthad-1:0] address,
    input inclock, outclock, we,
    output [lpm_width-1:0] q
);
  `include "panelsim_intel_memory.svh"
  `PANELSIM_OPTION(lpm_outdata, "REGISTERED, UNREGISTERED")
  `PANELSIM_MODELLED(lpm_indata, `PANELSIM_IS(lpm_indata, "REGISTERED"))
  `PANELSIM_MODELLED(lpm_address_control, `PANELSIM_IS(lpm_address_control, "REGISTERED"))

  panelsim_intel_lookup #(
      .Width(lpm_width), .Depth(lpm_numwords != 0 ? lpm_numwords : 1 << lpm_widthad), .File(`PANELSIM_FILE(lpm_file)),
      .OutRegistered(`PANELSIM_IS(lpm_outdata, "REGISTERED"))
  ) panelsim_words (
      .write_clock(inclock), .write(we), .write_address(32'(address)), .in(data),
      .address_clock(inclock), .address_enable(1'b1), .address_clear(1'b0), .read_address(32'(address)),
      .out_clock(outclock), .out_enable(1'b1), .out_clear(1'b0), .out(q)
  );
endmodule
