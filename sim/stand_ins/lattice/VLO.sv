// The constant 0 of Lattice's netlists.
`timescale 1ps / 1ps
module VLO (
    output Z
);
  assign Z = 1'b0;
endmodule
