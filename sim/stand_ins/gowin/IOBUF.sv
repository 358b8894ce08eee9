// Gowin bidirectional buffer, which releases the pin while OEN is high.
`timescale 1ps / 1ps
module IOBUF (
    output O,
    inout IO,
    input I, OEN
);
  assign IO = OEN ? 1'bz : I;
  assign O  = IO;
endmodule
