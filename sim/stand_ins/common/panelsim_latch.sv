// The latch that all vendors' share.
`timescale 1ps / 1ps
module panelsim_latch #(
    parameter bit Initial = 1'b0
) (
    input open, d,
    output logic q
);
  initial q = Initial;
  always_latch if (open) q = d;
endmodule
