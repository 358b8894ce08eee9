// Gowin global clock buffer.
`timescale 1ps / 1ps
module BUFG (
    output O,
    input I
);
  assign O = I;
endmodule
