// Lattice inverter.
`timescale 1ps / 1ps
module INV (
    input A,
    output Z
);
  assign Z = !A;
endmodule
