// Gowin emulated LVDS input buffer. IB is not read.
`timescale 1ps / 1ps
module ELVDS_IBUF (
    output O,
    input I, IB
);
  assign O = I;
endmodule
