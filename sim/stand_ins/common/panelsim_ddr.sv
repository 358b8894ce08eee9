// An output register for both edges. `second` is taken at the rising edge if Together is set, else at the falling one.
`timescale 1ps / 1ps
module panelsim_ddr #(
    parameter bit Together = 1'b1,
    parameter bit Asynchronous = 1'b0,
    parameter bit Initial = 1'b0
) (
    input clock, enable, clear, preset, first, second,
    output out
);
  logic held = Initial;
  logic q = Initial;
  wire forced = Asynchronous && (clear || preset);
  always @(posedge clock or posedge forced) held <= clear || preset ? !clear : enable ? second : q;
  always @(posedge clock or negedge clock or posedge forced)
    if (clear || preset) q <= !clear;
    else if (enable) q <= clock ? first : Together ? held : second;
  assign out = forced ? !clear : q;
endmodule
