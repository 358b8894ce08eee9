// Xilinx horizontal clock buffer.
`timescale 1ps / 1ps
module BUFH (
    output O,
    input I
);
  assign O = I;
endmodule
