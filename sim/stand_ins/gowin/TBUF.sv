// Gowin output buffer, which releases the pin while OEN is high.
`timescale 1ps / 1ps
module TBUF (
    output O,
    input I, OEN
);
  assign O = OEN ? 1'bz : I;
endmodule
