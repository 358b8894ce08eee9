// Lattice ECP5 4:1 serialiser. D0 is sent first, on both edges of ECLK.
`timescale 1ps / 1ps
module ODDRX2F #(
    parameter GSR = "ENABLED"
) (
    input D0, D1, D2, D3, RST, ECLK, SCLK,
    output Q
);
  `include "panelsim_gsr.svh"
  // The timing is that of Lattice's model, ODDRX2F.v.
  panelsim_gearbox #(.Width(4), .First(3), .Delay(6)) gearbox (
      .fast(ECLK), .slow(SCLK), .reset(RST), .word({D3, D2, D1, D0}), .out(Q)
  );
endmodule
