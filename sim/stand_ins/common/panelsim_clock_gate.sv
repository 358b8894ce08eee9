// Stops a clock while it is low. `enable` passes `Stages` registers on the falling edge first.
`timescale 1ps / 1ps
module panelsim_clock_gate #(
    parameter int Stages = 1
) (
    input source, enable,
    output out
);
  logic [Stages-1:0] open = '0;
  always @(negedge source) open <= Stages'({open, enable});
  assign out = source && open[Stages-1];
endmodule
