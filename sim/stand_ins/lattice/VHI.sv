// The constant 1 of Lattice's netlists.
`timescale 1ps / 1ps
module VHI (
    output Z
);
  assign Z = 1'b1;
endmodule
