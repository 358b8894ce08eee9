// Intel buffer onto a global net.
`timescale 1ps / 1ps
module global (
    input in,
    output out
);
  assign out = in;
endmodule
