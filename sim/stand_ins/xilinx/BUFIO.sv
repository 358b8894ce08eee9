// Xilinx I/O clock buffer.
`timescale 1ps / 1ps
module BUFIO (
    output O,
    input I
);
  assign O = I;
endmodule
