// Xilinx multiplexer that joins two functions into one of 5 inputs.
`timescale 1ps / 1ps
module MUXF5 (
    output O,
    input I0, I1, S
);
  assign O = S ? I1 : I0;
endmodule
