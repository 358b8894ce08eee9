// Gowin true LVDS input buffer. IB is not read.
`timescale 1ps / 1ps
module TLVDS_IBUF (
    output O,
    input I, IB
);
  assign O = I;
endmodule
