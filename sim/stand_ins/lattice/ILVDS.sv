// Lattice differential input buffer. AN is not read.
`timescale 1ps / 1ps
module ILVDS (
    input A, AN,
    output Z
);
  assign Z = A;
endmodule
