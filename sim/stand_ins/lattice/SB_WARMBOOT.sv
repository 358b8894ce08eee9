// Lattice iCE40 request to load another design, which ends the run with an error.
`timescale 1ps / 1ps
module SB_WARMBOOT (
    input BOOT, S1, S0
);
  always @(posedge BOOT) if ($time > 0) $fatal(1, "SB_WARMBOOT's stand-in cannot load another design; hold BOOT low");
endmodule
