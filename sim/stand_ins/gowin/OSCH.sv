// Gowin's oscillator of this name, taken to be the GW1N-1's: 240 MHz, divided by FREQ_DIV.
`timescale 1ps / 1ps
module OSCH #(
    parameter FREQ_DIV = 96
) (
    output OSCOUT
);
  `include "panelsim_settings.svh"
  // The limit is that of Gowin's simulation library, prim_sim.v.
  `PANELSIM_NUMBER(FREQ_DIV, stepped(FREQ_DIV, 2, 128, 2), "even numbers from 2 to 128")
  panelsim_oscillator #(.Hertz(240e6 / FREQ_DIV)) oscillator (.enable(1'b1), .out(OSCOUT));
endmodule
