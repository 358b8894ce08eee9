// Intel output registers for both edges. datain_h comes first.
`timescale 1ps / 1ps
module altddio_out #(
    parameter width = 1, power_up_high = "OFF", invert_output = "OFF", oe_reg = "UNUSED", extend_oe_disable = "UNUSED",
    parameter intended_device_family = "", lpm_hint = "", lpm_type = "altddio_out"
) (
    input [width-1:0] datain_h, datain_l,
    input outclock,
    input tri1 outclocken,
    input aset, aclr, sset, sclr,
    input tri1 oe,
    output [width-1:0] dataout, oe_out
);
  `include "panelsim_settings.svh"
  // The limit, and the options that are told apart, are those of Intel's model in altera_mf.v.
  `PANELSIM_NUMBER(width, width >= 1, "1 or more")
  `PANELSIM_OPTION(power_up_high, "ON, OFF, UNUSED")
  `PANELSIM_OPTION(invert_output, "ON, OFF, UNUSED")
  `PANELSIM_OPTION(extend_oe_disable, "ON, OFF, UNUSED")
  `PANELSIM_OPTION(oe_reg, "REGISTERED, UNREGISTERED, UNUSED")

  if (`PANELSIM_IS(invert_output, "ON")) begin : g_invert_output
    $error("panelsim: the stand-in does not model invert_output");
  end
  if (`PANELSIM_IS(extend_oe_disable, "ON")) begin : g_extend_oe_disable
    $error("panelsim: the stand-in does not model extend_oe_disable");
  end
  localparam bit Initial = `PANELSIM_IS(power_up_high, "ON"), Registered = `PANELSIM_IS(oe_reg, "REGISTERED");

  // The clock chooses between the two registers even while they are not enabled.
  logic [width-1:0] first = Initial ? '1 : '0, second = Initial ? '1 : '0;
  logic oe_late = Initial, second_half = 1'b0;
  always @(posedge outclock or posedge aclr or posedge aset)
    if (aclr || aset) {first, second, oe_late} <= aclr ? '0 : '1;
    else if (outclocken) {first, second, oe_late} <= sclr ? '0 : sset ? '1 : {datain_h, datain_l, oe};
  always @(posedge outclock or negedge outclock) second_half <= !outclock;
  wire driving = Registered ? oe_late : oe;
  assign dataout = driving ? (second_half ? second : first) : 'z;
  assign oe_out  = driving ? '1 : '0;
endmodule
