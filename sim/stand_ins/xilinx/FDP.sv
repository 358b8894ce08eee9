// Xilinx flip-flop with an asynchronous preset.
`timescale 1ps / 1ps
module FDP #(
    parameter bit INIT = 1'b1
) (
    output logic Q,
    input C, D, PRE
);
  initial Q = INIT;
  always @(posedge C or posedge PRE) Q <= PRE ? 1'b1 : D;
endmodule
