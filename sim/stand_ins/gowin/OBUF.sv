// Gowin output buffer.
`timescale 1ps / 1ps
module OBUF (
    output O,
    input I
);
  assign O = I;
endmodule
