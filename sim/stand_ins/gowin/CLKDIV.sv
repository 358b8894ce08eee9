// Gowin clock divider. As in Gowin's own model, it is high for two cycles of 3.5, and for three of 5.
`timescale 1ps / 1ps
module CLKDIV #(
    parameter DIV_MODE = "2", GSREN = "false"
) (
    output CLKOUT,
    input CALIB, HCLKIN,
    input tri1 RESETN
);
  `include "panelsim_settings.svh"
  // The limits are those of Gowin's simulation library, prim_sim.v. They span all families.
  `PANELSIM_OPTION(DIV_MODE, "1, 2, 3, 3.5, 4, 5, 6, 7, 8")
  `PANELSIM_FLAG(GSREN)

  localparam int Edges = millionths_in(`PANELSIM_TEXT(DIV_MODE)) / 500_000;
  localparam int High = Edges == 2 ? 1 : (Edges + 3) / 4 * 2;
  always @(posedge CALIB) if ($time > 0) $fatal(1, "CLKDIV's stand-in does not model CALIB; hold it still");
  panelsim_divider #(.Edges(Edges), .High(High)) divider (.source(HCLKIN), .clear(!RESETN), .out(CLKOUT));
endmodule
