// Lattice ECP5 clock divider. It first rises at the second rising edge after its reset.
`timescale 1ps / 1ps
module CLKDIVF #(
    parameter GSR = "DISABLED", DIV = "2.0"
) (
    input CLKI, RST, ALIGNWD,
    output CDIVX
);
  `include "panelsim_gsr.svh"
  // The dividers, and the timing, are those of Lattice's model, CLKDIVF.v.
  `PANELSIM_OPTION(DIV, "2.0, 3.5, 4.0, 5.0")

  localparam int Edges = millionths_in(`PANELSIM_TEXT(DIV)) / 500_000;
  always @(posedge ALIGNWD) if ($time > 0) $fatal(1, "CLKDIVF's stand-in does not model ALIGNWD; hold it low");
  logic released = 1'b0, counting = 1'b0;
  always @(posedge CLKI or posedge RST) released <= !RST;
  always @(negedge CLKI or posedge RST) counting <= released && !RST;
  panelsim_divider #(.Edges(Edges), .High((Edges + 3) / 4 * 2)) divider (.source(CLKI), .clear(!counting), .out(CDIVX));
endmodule
