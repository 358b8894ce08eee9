// Lattice bidirectional buffer, which releases the pin while T is high.
`timescale 1ps / 1ps
module BB (
    input I, T,
    output O,
    inout B
);
  assign B = T ? 1'bz : I;
  assign O = B;
endmodule
