// A row of registers for a FIFO's count or flag. With no stages it is a wire.
`timescale 1ps / 1ps
module panelsim_fifo_delay #(
    parameter int Width = 1, Stages = 1,
    parameter bit AsynchronousReset = 1'b1,
    parameter logic [Width-1:0] ResetValue = '0
) (
    input clock, reset,
    input [Width-1:0] in,
    output [Width-1:0] out
);
  wire at_once = AsynchronousReset && reset;
  for (genvar s = 0; s <= Stages; s++) begin : g_stage
    wire [Width-1:0] value;
    if (s == 0) begin : g_input
      assign value = in;
    end else begin : g_register
      logic [Width-1:0] q = ResetValue;
      always @(posedge clock or posedge at_once) q <= reset ? ResetValue : g_stage[s-1].value;
      assign value = q;
    end
  end
  assign out = g_stage[Stages].value;
endmodule
