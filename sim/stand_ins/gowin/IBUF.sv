// Gowin input buffer.
`timescale 1ps / 1ps
module IBUF (
    output O,
    input I
);
  assign O = I;
endmodule
