// Xilinx 7 series access to configuration. It has ended, so EOS is high. USRCCLKO and USRDONEO reach no pin. CFGMCLK
// runs at its nominal rate.
`timescale 1ps / 1ps
module STARTUPE2 #(
    parameter PROG_USR = "FALSE",
    parameter real SIM_CCLK_FREQ = 0.0
) (
    output CFGCLK, CFGMCLK, EOS, PREQ,
    input CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS
);
  `include "panelsim_settings.svh"
  // The limits, and the rate, are those of Xilinx's model, unisims/STARTUPE2.v.
  `PANELSIM_FLAG(PROG_USR)

  wire global_control = GSR || GTS;
  always @(posedge global_control)
    if ($time > 1_000_000) $fatal(1, "STARTUPE2's stand-in does not model GSR and GTS after power-on; hold them low");
  panelsim_oscillator #(.Hertz(65e6)) oscillator (.enable(1'b1), .out(CFGMCLK));
  assign {CFGCLK, EOS, PREQ} = 3'b010;
endmodule
