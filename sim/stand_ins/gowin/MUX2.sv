// Gowin multiplexer of two inputs.
`timescale 1ps / 1ps
module MUX2 (
    output O,
    input I0, I1, S0
);
  assign O = S0 ? I1 : I0;
endmodule
