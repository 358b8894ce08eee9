// Gowin oscillator: 210 MHz in the GW1N-4 and its kin and 250 MHz in the others, divided by FREQ_DIV.
`timescale 1ps / 1ps
module OSC #(
    parameter FREQ_DIV = 100, DEVICE = "GW1N-4"
) (
    output OSCOUT
);
  `include "panelsim_settings.svh"
  // The limit is that of Gowin's simulation library, prim_sim.v.
  `PANELSIM_NUMBER(FREQ_DIV, stepped(FREQ_DIV, 2, 128, 2), "even numbers from 2 to 128")
  localparam bit Slow = `PANELSIM_IS(DEVICE, "GW1N-4, GW1N-4B, GW1N-4D, GW1NR-4, GW1NR-4B, GW1NR-4D, GW1NRF-4B");
  panelsim_oscillator #(.Hertz((Slow ? 210e6 : 250e6) / FREQ_DIV)) oscillator (.enable(1'b1), .out(OSCOUT));
endmodule
