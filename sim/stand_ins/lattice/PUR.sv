// Lattice power-up reset. Like GSR, it only objects if it is used after the first microsecond.
`timescale 1ps / 1ps
module PUR #(
    parameter RST_PULSE = 1
) (
    /* verilator lint_off VARHIDDEN */
    input tri1 PUR
    /* verilator lint_on VARHIDDEN */
);
  always @(negedge PUR)
    if ($time > 1_000_000) $fatal(1, "PUR's stand-in does not model a reset after power-on; hold PUR high");
endmodule
