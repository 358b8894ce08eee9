// Gowin gate of a fast clock. It runs while CE is low, four falling edges later.
`timescale 1ps / 1ps
module DHCEN (
    output CLKOUT,
    input CLKIN, CE
);
  panelsim_clock_gate #(.Stages(4)) gate (.source(CLKIN), .enable(!CE), .out(CLKOUT));
endmodule
