// Gowin oscillator: 210 MHz in the GW1N-4 and its kin and 250 MHz in the others, divided by FREQ_DIV.
`timescale 1ps / 1ps
module OSC #(
    parameter FREQ_DIV = 100, DEVICE = "GW1N-4"
) (
    output OSCOUT
);
  localparam bit Slow = DEVICE == "GW1N-4" || DEVICE == "GW1N-4B" || DEVICE == "GW1N-4D" || DEVICE == "GW1NR-4" ||
      DEVICE == "GW1NR-4B" || DEVICE == "GW1NR-4D" || DEVICE == "GW1NRF-4B";
  panelsim_oscillator #(.Hertz((Slow ? 210e6 : 250e6) / FREQ_DIV)) oscillator (.enable(1'b1), .out(OSCOUT));
endmodule
