// Project Trellis's pad of an ECP5, which releases the pin while T is high.
`timescale 1ps / 1ps
module TRELLIS_IO #(
    parameter DIR = "INPUT"
) (
    inout B,
    input I, T,
    output O
);
  `include "panelsim_settings.svh"
  // These are the values that Yosys's model takes.
  `PANELSIM_OPTION(DIR, "INPUT, OUTPUT, BIDIR")

  if (!`PANELSIM_IS(DIR, "INPUT")) begin : g_output
    assign B = T ? 1'bz : I;
  end
  assign O = B;
endmodule
