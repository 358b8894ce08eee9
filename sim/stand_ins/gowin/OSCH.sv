// Gowin's oscillator of this name, taken to be the GW1N-1's: 240 MHz, divided by FREQ_DIV.
`timescale 1ps / 1ps
module OSCH #(
    parameter FREQ_DIV = 96
) (
    output OSCOUT
);
  panelsim_oscillator #(.Hertz(240e6 / FREQ_DIV)) oscillator (.enable(1'b1), .out(OSCOUT));
endmodule
