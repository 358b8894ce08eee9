// Lattice output buffer.
`timescale 1ps / 1ps
module OB (
    input I,
    output O
);
  assign O = I;
endmodule
