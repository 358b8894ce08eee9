// A synchroniser, with or without a register on the clock that the value comes from. All its registers start at 0.
`timescale 1ps / 1ps
module panelsim_crossing #(
    parameter int Width = 1,
    parameter bit Launched = 1'b0,
    parameter int Stages = 2
) (
    input from_clock,
    input [Width-1:0] in,
    input to_clock,
    output [Width-1:0] out
);
  wire [Width-1:0] sent;
  panelsim_fifo_delay #(Width, int'(Launched), 1'b0) launch (from_clock, 1'b0, in, sent);
  panelsim_fifo_delay #(Width, Stages, 1'b0) arrive (to_clock, 1'b0, sent, out);
endmodule
