// The ROM of Intel's library of parameterised modules. The options are those of its model in 220model.v.
`timescale 1ps / 1ps
module lpm_rom #(
    parameter lpm_width = 1, lpm_widthad = 1, lpm_numwords = 0, lpm_address_control = "REGISTERED",
    parameter lpm_outdata = "REGISTERED", lpm_file = "", intended_device_family = "", lpm_type = "lpm_rom",
    parameter lpm_hint = "UNUSED"
) (
    input [lpm_widthad-1:0] address,
    input inclock, outclock,
    input tri1 memenab,
    output [lpm_width-1:0] q
);
  `include "panelsim_intel_memory.svh"
  `PANELSIM_OPTION(lpm_address_control, "REGISTERED, UNREGISTERED")
  `PANELSIM_OPTION(lpm_outdata, "REGISTERED, UNREGISTERED")
  `include "panelsim_memory.svh"
  localparam File = `PANELSIM_FILE(lpm_file);
  initial if (File == "") panelsim_warn($sformatf("%m"), "the ROM has no lpm_file, so it holds only zeros");

  wire [lpm_width-1:0] word;
  panelsim_intel_lookup #(
      .Width(lpm_width), .Depth(lpm_numwords != 0 ? lpm_numwords : 1 << lpm_widthad), .File(File),
      .AddressRegistered(`PANELSIM_IS(lpm_address_control, "REGISTERED")),
      .OutRegistered(`PANELSIM_IS(lpm_outdata, "REGISTERED"))
  ) panelsim_words (
      .write_clock(1'b0), .write(1'b0), .write_address(0), .in({lpm_width{1'b0}}),
      .address_clock(inclock), .address_enable(1'b1), .address_clear(1'b0), .read_address(32'(address)),
      .out_clock(outclock), .out_enable(1'b1), .out_clear(1'b0), .out(word)
  );
  assign q = memenab ? word : 'z;
endmodule
