// Lattice input buffer.
`timescale 1ps / 1ps
module IB (
    input I,
    output O
);
  assign O = I;
endmodule
