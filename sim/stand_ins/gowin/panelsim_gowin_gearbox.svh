// The body of OSER4 and OSER8, which give it `word`, `enables`, and the gearbox's `Width`, `First` and `Delay`.
`include "panelsim_settings.svh"
// The limits, and the timing, are those of Gowin's simulation library, prim_sim.v.
`PANELSIM_FLAG(GSREN)
`PANELSIM_FLAG(LSREN)
`PANELSIM_FLAG(HWL)
`PANELSIM_AMONG(TXCLK_POL, "0, 1")

localparam bit Resets = `PANELSIM_TRUE(LSREN);
localparam int Late = Delay + (`PANELSIM_TRUE(HWL) ? 2 : 0);
panelsim_gearbox #(.Width(Width), .First(First), .Delay(Late)) data (
    .fast(FCLK), .slow(PCLK), .reset(RESET && Resets), .word, .out(Q0)
);
panelsim_gearbox #(.Width(Width), .First(First), .Delay(TXCLK_POL != 0 ? Late - 1 : Late)) enable (
    .fast(FCLK), .slow(PCLK), .reset(RESET && Resets), .word(enables), .out(Q1)
);
