// Intel flip-flop with all its controls. sclr and sload wait for the enable; aload does not wait for the clock.
`timescale 1ps / 1ps
module dffeas #(
    parameter power_up = "DONT_CARE", is_wysiwyg = "false", dont_touch = "false", x_on_violation = "on",
    parameter lpm_type = "dffeas"
) (
    input d, clk,
    input tri1 ena, clrn, prn,
    input aload, asdata, sclr, sload,
    input tri1 devclrn, devpor,
    output q
);
  `include "panelsim_settings.svh"
  localparam bit Initial = `PANELSIM_IS(power_up, "HIGH");
  wire clear = !clrn || prn && aload && !asdata, preset = !prn || aload && asdata;
  panelsim_flip_flop #(.Initial(Initial), .Asynchronous(1'b1)) register (
      .clock(clk), .enable(ena), .clear, .preset, .d(!sclr && (sload ? asdata : d)), .q(q)
  );
endmodule
