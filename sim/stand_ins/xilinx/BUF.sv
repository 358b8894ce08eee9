// Xilinx buffer.
`timescale 1ps / 1ps
module BUF (
    output O,
    input I
);
  assign O = I;
endmodule
