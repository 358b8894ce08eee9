// Lattice ECP5 7:1 serialiser. D0 is sent first, on both edges of ECLK.
`timescale 1ps / 1ps
module ODDR71B #(
    parameter GSR = "ENABLED"
) (
    input D0, D1, D2, D3, D4, D5, D6, RST, ECLK, SCLK,
    output Q
);
  `include "panelsim_gsr.svh"
  // The timing is that of Lattice's model, ODDR71B.v.
  panelsim_gearbox #(.Width(7), .First(3), .Delay(4)) gearbox (
      .fast(ECLK), .slow(SCLK), .reset(RST), .word({D6, D5, D4, D3, D2, D1, D0}), .out(Q)
  );
endmodule
