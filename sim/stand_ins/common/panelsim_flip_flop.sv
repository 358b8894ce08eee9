// The flip-flop that all vendors' share. `clear` wins over `preset`, and both over `enable`.
`timescale 1ps / 1ps
module panelsim_flip_flop #(
    parameter bit Initial = 1'b0,
    parameter bit Asynchronous = 1'b0
) (
    input clock, enable, clear, preset, d,
    output q
);
  logic state = Initial;
  wire low = Asynchronous && clear, high = Asynchronous && preset && !clear;
  always @(posedge clock or posedge low or posedge high) state <= clear || preset ? !clear : enable ? d : state;
  assign q = !low && (high || state);
endmodule
