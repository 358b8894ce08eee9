// Gowin multiplexer that joins two functions into one of 5 inputs.
`timescale 1ps / 1ps
module MUX2_LUT5 (
    output O,
    input I0, I1, S0
);
  assign O = S0 ? I1 : I0;
endmodule
