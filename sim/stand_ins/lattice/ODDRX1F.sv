// Lattice ECP5 output register for both edges. D0 comes first, two clocks late.
`timescale 1ps / 1ps
module ODDRX1F #(
    parameter GSR = "ENABLED"
) (
    input SCLK, RST, D0, D1,
    output Q
);
  `include "panelsim_settings.svh"
  // These are the values that Project Trellis finds Diamond to take.
  `PANELSIM_OPTION(GSR, "ENABLED, DISABLED")

  logic [1:0] early = '0;
  logic [1:0] late = '0;
  always @(posedge SCLK) {late, early} <= RST ? '0 : {early, D1, D0};
  panelsim_ddr ddr (.clock(SCLK), .enable(1'b1), .clear(RST), .preset(1'b0), .first(late[0]), .second(late[1]), .out(Q));
endmodule
