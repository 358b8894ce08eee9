// Gowin multiplexer of four inputs.
`timescale 1ps / 1ps
module MUX4 (
    output O,
    input I0, I1, I2, I3, S0, S1
);
  assign O = S1 ? (S0 ? I3 : I2) : (S0 ? I1 : I0);
endmodule
