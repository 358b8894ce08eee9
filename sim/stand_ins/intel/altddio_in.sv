// Intel input registers for both edges. dataout_l has what came half a cycle before dataout_h.
`timescale 1ps / 1ps
module altddio_in #(
    parameter width = 1, power_up_high = "OFF", invert_input_clocks = "OFF",
    parameter intended_device_family = "", lpm_type = "altddio_in", lpm_hint = ""
) (
    input [width-1:0] datain,
    input inclock,
    input tri1 inclocken,
    input aset, aclr, sset, sclr,
    output logic [width-1:0] dataout_h, dataout_l
);
  `include "panelsim_settings.svh"
  // The limit, and the options that are told apart, are those of Intel's model in altera_mf.v.
  `PANELSIM_NUMBER(width, width >= 1, "1 or more")
  `PANELSIM_OPTION(power_up_high, "ON, OFF, UNUSED")
  `PANELSIM_OPTION(invert_input_clocks, "ON, OFF, UNUSED")

  localparam logic [width-1:0] Initial = `PANELSIM_IS(power_up_high, "ON") ? '1 : '0;
  localparam bit Inverted = `PANELSIM_IS(invert_input_clocks, "ON");
  wire clock = inclock ^ Inverted;
  wire [width-1:0] taken = sclr ? '0 : sset ? '1 : datain;
  logic [width-1:0] early = Initial;
  initial {dataout_h, dataout_l} = {2{Initial}};
  always @(negedge clock or posedge aclr or posedge aset)
    if (aclr || aset) early <= aclr ? '0 : '1;
    else if (inclocken) early <= taken;
  always @(posedge clock or posedge aclr or posedge aset)
    if (aclr || aset) {dataout_h, dataout_l} <= aclr ? '0 : '1;
    else if (inclocken) {dataout_h, dataout_l} <= {taken, sclr || sset ? taken : early};
endmodule
