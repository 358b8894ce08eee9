// Lattice look-up table. Diamond calls its contents init, and Yosys INIT.
`timescale 1ps / 1ps
module LUT4 #(
    parameter [15:0] init = '0,
    parameter [15:0] INIT = init
) (
    input A, B, C, D,
    output Z
);
  assign Z = INIT[{D, C, B, A}];
endmodule
