// Lattice differential output buffer.
`timescale 1ps / 1ps
module OLVDS (
    input A,
    output Z, ZN
);
  assign {Z, ZN} = {A, !A};
endmodule
