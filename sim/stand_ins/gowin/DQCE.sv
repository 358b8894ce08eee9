// Gowin gate of a global clock. CE is taken at the falling edge.
`timescale 1ps / 1ps
module DQCE (
    output CLKOUT,
    input CLKIN, CE
);
  panelsim_clock_gate gate (.source(CLKIN), .enable(CE), .out(CLKOUT));
endmodule
