// The constant 1 of Gowin's netlists.
`timescale 1ps / 1ps
module VCC (
    output V
);
  assign V = 1'b1;
endmodule
