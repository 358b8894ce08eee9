// Lattice multiplexer of two inputs.
`timescale 1ps / 1ps
module MUX21 (
    input D0, D1, SD,
    output Z
);
  assign Z = SD ? D1 : D0;
endmodule
