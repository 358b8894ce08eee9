// Lattice exclusive OR gate.
`timescale 1ps / 1ps
module XOR2 (
    input A, B,
    output Z
);
  assign Z = A ^ B;
endmodule
