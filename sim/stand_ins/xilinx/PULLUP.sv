// Xilinx weak pull-up.
`timescale 1ps / 1ps
module PULLUP (
    inout O
);
  pullup (O);
endmodule
