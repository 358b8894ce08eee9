// Gowin clock divider. As in Gowin's own model, it is high for two cycles of 3.5, and for three of 5.
`timescale 1ps / 1ps
module CLKDIV #(
    parameter DIV_MODE = "2", GSREN = "false"
) (
    output CLKOUT,
    input CALIB, HCLKIN,
    input tri1 RESETN
);
  localparam int Edges = DIV_MODE == "3.5" ? 7 : 2 * (DIV_MODE - "0");
  if (Edges < 4 || Edges > 16) $error("panelsim: the stand-in does not model this DIV_MODE");
  always @(posedge CALIB) if ($time > 0) $fatal(1, "CLKDIV's stand-in does not model CALIB; hold it still");
  panelsim_divider #(.Edges(Edges), .High((Edges + 3) / 4 * 2)) divider (.source(HCLKIN), .clear(!RESETN), .out(CLKOUT));
endmodule
