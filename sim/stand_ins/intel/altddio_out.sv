// Intel output registers for both edges. datain_h comes first.
`timescale 1ps / 1ps
module altddio_out #(
    parameter width = 1, power_up_high = "OFF", invert_output = "OFF", oe_reg = "UNUSED", extend_oe_disable = "UNUSED",
    parameter intended_device_family = "", lpm_hint = "", lpm_type = "altddio_out"
) (
    input [width-1:0] datain_h, datain_l,
    input outclock, aclr, aset, sclr, sset,
    input tri1 outclocken, oe,
    output [width-1:0] dataout, oe_out
);
  if (invert_output == "ON") $error("panelsim: the stand-in does not model invert_output");
  if (extend_oe_disable == "ON") $error("panelsim: the stand-in does not model extend_oe_disable");
  logic oe_late = 1'b0;
  always @(posedge outclock) if (outclocken) oe_late <= oe;
  wire driving = oe_reg == "REGISTERED" ? oe_late : oe;
  wire [width-1:0] q;
  for (genvar i = 0; i < width; i++) begin : g_bit
    wire clocked;
    panelsim_ddr #(.Initial(power_up_high == "ON")) ddr (
        .clock(outclock), .enable(outclocken), .clear(aclr | sclr), .preset(aset | sset), .first(datain_h[i]),
        .second(datain_l[i]), .out(clocked)
    );
    assign q[i] = !aclr && (aset || clocked);
  end
  assign dataout = driving ? q : 'z;
  assign oe_out  = {width{driving}};
endmodule
