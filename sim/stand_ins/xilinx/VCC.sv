// The constant 1 of Xilinx's netlists.
`timescale 1ps / 1ps
module VCC (
    output P
);
  assign P = 1'b1;
endmodule
