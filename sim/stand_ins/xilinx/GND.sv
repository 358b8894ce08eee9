// The constant 0 of Xilinx's netlists.
`timescale 1ps / 1ps
module GND (
    output G
);
  assign G = 1'b0;
endmodule
