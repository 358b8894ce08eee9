// Lattice multiplexer of four inputs.
`timescale 1ps / 1ps
module MUX41 (
    input D0, D1, D2, D3, SD1, SD2,
    output Z
);
  assign Z = SD2 ? (SD1 ? D3 : D2) : (SD1 ? D1 : D0);
endmodule
