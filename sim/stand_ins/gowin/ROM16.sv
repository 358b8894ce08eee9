// Gowin distributed ROM of 16 bits.
`timescale 1ps / 1ps
module ROM16 #(
    parameter [15:0] INIT_0 = '0
) (
    output DO,
    input [3:0] AD
);
  assign DO = INIT_0[AD];
endmodule
