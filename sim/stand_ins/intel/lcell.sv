// Intel buffer that takes up a logic cell. It has no delay.
`timescale 1ps / 1ps
module lcell (
    input in,
    output out
);
  assign out = in;
endmodule
