// Gowin emulated LVDS output buffer.
`timescale 1ps / 1ps
module ELVDS_OBUF (
    output O, OB,
    input I
);
  assign O  = I;
  assign OB = ~I;
endmodule
