// The constant 1 of Gowin's (V) and Xilinx's (P) netlists.
`timescale 1ps / 1ps
module VCC (
    output V, P
);
  assign {V, P} = '1;
endmodule
