// Lattice MachXO2 oscillator, at NOM_FREQ MHz. It starts at once, and stops while STDBY is high.
`timescale 1ps / 1ps
module OSCH #(
    parameter NOM_FREQ = "2.08"
) (
    input STDBY,
    output OSC, SEDSTDBY
);
  `include "panelsim_settings.svh"
  // Project Trellis lists the rates that Diamond takes. Each is 266 MHz over one of these dividers, to two places.
  localparam real Asked = millionths_in(`PANELSIM_TEXT(NOM_FREQ)) / 1e6;
  localparam real Divide = Asked > 0 ? $floor(266 / Asked + 0.5) : 1;
  localparam bit Exists = stepped(Divide, 2, 32, 1) || stepped(Divide, 34, 64, 2) || stepped(Divide, 68, 128, 4);
  `PANELSIM_WORD(NOM_FREQ, Exists && (Asked - 266 / Divide) ** 2 < 0.006 ** 2,
                 "266 / n to two places, such as 2.08 or 53.20; n is 2 to 32, even to 64, or a multiple of 4 to 128")

  panelsim_oscillator #(.Hertz(Exists ? 1e6 * Asked : 1e6)) oscillator (.enable(!STDBY), .out(OSC));
  assign SEDSTDBY = STDBY;
endmodule
