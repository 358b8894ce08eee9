// Gowin 10:1 serialiser. D0 is sent first, on both edges of FCLK.
`timescale 1ps / 1ps
module OSER10 #(
    parameter GSREN = "false", LSREN = "true"
) (
    output Q,
    input D0, D1, D2, D3, D4, D5, D6, D7, D8, D9, PCLK, FCLK, RESET
);
  `include "panelsim_settings.svh"
  // The limits are those of Gowin's simulation library, prim_sim.v.
  `PANELSIM_FLAG(GSREN)
  `PANELSIM_FLAG(LSREN)

  localparam bit Resets = `PANELSIM_TRUE(LSREN);
  panelsim_serialiser #(.Width(10), .BothEdges(1'b1)) serialiser (
      .fast(FCLK), .slow(PCLK), .reset(RESET && Resets), .out(Q),
      .word({D9, D8, D7, D6, D5, D4, D3, D2, D1, D0})
  );
endmodule
