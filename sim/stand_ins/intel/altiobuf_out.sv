// Intel output buffers. dataout_b is the other pin of a differential pair.
`timescale 1ps / 1ps
module altiobuf_out #(
    parameter number_of_channels = 1, use_differential_mode = "FALSE", pseudo_differential_mode = "FALSE",
    parameter use_oe = "FALSE", open_drain_output = "FALSE", enable_bus_hold = "FALSE", use_termination_control =
    "FALSE",
    parameter left_shift_series_termination_control = "FALSE",
    parameter intended_device_family = "", lpm_hint = "", lpm_type = "altiobuf_out"
) (
    input [number_of_channels-1:0] datain,
    output [number_of_channels-1:0] dataout, dataout_b,
    input tri1 [number_of_channels-1:0] oe, oe_b
);
  `include "panelsim_settings.svh"
  `PANELSIM_NUMBER(number_of_channels, number_of_channels >= 1, "1 or more")
  `PANELSIM_FLAG(use_oe)
  `PANELSIM_FLAG(open_drain_output)
  `PANELSIM_FLAG(pseudo_differential_mode)
  if (`PANELSIM_TRUE(enable_bus_hold)) begin : g_bus_hold
    $error("panelsim: the stand-in does not model enable_bus_hold");
  end

  localparam bit Always = !`PANELSIM_TRUE(use_oe), OpenDrain = `PANELSIM_TRUE(open_drain_output);
  localparam bit OwnEnable = `PANELSIM_TRUE(pseudo_differential_mode);
  for (genvar n = 0; n < number_of_channels; n++) begin : g_channel
    assign dataout[n]   = (Always || oe[n]) && !(OpenDrain && datain[n]) ? datain[n] : 1'bz;
    assign dataout_b[n] = (Always || (OwnEnable ? oe_b[n] : oe[n])) && !(OpenDrain && !datain[n]) ? !datain[n] : 1'bz;
  end
endmodule
