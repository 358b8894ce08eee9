// Four bits of a Xilinx carry chain. Each passes its carry on if S is set, and else DI.
`timescale 1ps / 1ps
module CARRY4 (
    output [3:0] CO, O,
    input CI, CYINIT,
    input [3:0] DI, S
);
  // That is a sum of two numbers whose bits differ where S is set, and are both DI elsewhere.
  wire [4:0] sum = {1'b0, S | DI} + {1'b0, ~S & DI} + {4'b0, CI || CYINIT};
  assign O  = sum[3:0];
  assign CO = {sum[4], sum[3:1] ^ S[3:1]};
endmodule
