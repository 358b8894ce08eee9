// Gowin emulated LVDS output buffer, which releases both pins while OEN is high.
`timescale 1ps / 1ps
module ELVDS_TBUF (
    output O, OB,
    input I, OEN
);
  assign O  = OEN ? 1'bz : I;
  assign OB = OEN ? 1'bz : !I;
endmodule
