// Lattice ECP5 access to the clock pin of the configuration flash, which is no port of the design.
`timescale 1ps / 1ps
module USRMCLK (
    input USRMCLKI, USRMCLKTS
);
endmodule
