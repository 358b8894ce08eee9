// Lattice AND gate.
`timescale 1ps / 1ps
module AND2 (
    input A, B,
    output Z
);
  assign Z = A & B;
endmodule
