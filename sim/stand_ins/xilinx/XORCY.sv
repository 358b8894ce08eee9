// The sum of a Xilinx carry chain.
`timescale 1ps / 1ps
module XORCY (
    output O,
    input CI, LI
);
  assign O = CI ^ LI;
endmodule
