// Lattice global set and reset. Registers start at their initial values without it, so it only objects if it is used
// after the first microsecond, which is left for the bench's reset to begin in.
`timescale 1ps / 1ps
module GSR (
    input tri1 GSR
);
  always @(negedge GSR)
    if ($time > 1_000_000) $fatal(1, "GSR's stand-in does not model a global reset after power-on; hold GSR high");
endmodule
