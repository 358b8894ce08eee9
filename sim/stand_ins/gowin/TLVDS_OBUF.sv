// Gowin true LVDS output buffer.
`timescale 1ps / 1ps
module TLVDS_OBUF (
    output O, OB,
    input I
);
  assign O  = I;
  assign OB = ~I;
endmodule
