// A register that one of Intel's memories may or may not have. `next` is what it will hold after this edge.
`timescale 1ps / 1ps
module panelsim_intel_register #(
    parameter int Width = 1,
    parameter bit Present = 1'b1
) (
    input clock, enable, clear,
    input [Width-1:0] in,
    output [Width-1:0] out, next
);
  logic [Width-1:0] held = '0;
  assign next = clear ? '0 : enable ? in : held;
  always @(posedge clock or posedge clear)
    if (clear) held <= '0;
    else if (enable) held <= in;
  assign out = Present ? held : in;
endmodule
