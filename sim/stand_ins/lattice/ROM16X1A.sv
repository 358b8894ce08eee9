// Lattice ROM of 16 bits, which Diamond's generated blocks use for logic.
`timescale 1ps / 1ps
module ROM16X1A #(
    parameter [15:0] initval = '0
) (
    input AD0, AD1, AD2, AD3,
    output DO0
);
  assign DO0 = initval[{AD3, AD2, AD1, AD0}];
endmodule
