// The multiplexer of a Xilinx carry chain.
`timescale 1ps / 1ps
module MUXCY (
    output O,
    input CI, DI, S
);
  assign O = S ? CI : DI;
endmodule
