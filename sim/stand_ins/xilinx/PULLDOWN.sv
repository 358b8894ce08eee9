// Xilinx weak pull-down.
`timescale 1ps / 1ps
module PULLDOWN (
    inout O
);
  pulldown (O);
endmodule
