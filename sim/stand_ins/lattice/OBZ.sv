// Lattice output buffer, which releases the pin while T is high.
`timescale 1ps / 1ps
module OBZ (
    input I, T,
    output O
);
  assign O = T ? 1'bz : I;
endmodule
