// Lattice bidirectional buffer with a pull-up, which releases the pin while T is high.
`timescale 1ps / 1ps
module BBPU (
    input I, T,
    output O,
    inout B
);
  pullup (B);
  assign B = T ? 1'bz : I;
  assign O = B;
endmodule
