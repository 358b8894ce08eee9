// Gowin 8:1 serialiser. D0 is sent first, on both edges of FCLK. Q1 is TX, one for each two bits.
`timescale 1ps / 1ps
module OSER8 #(
    parameter GSREN = "false", LSREN = "true", HWL = "false", TXCLK_POL = 1'b0
) (
    output Q0, Q1,
    input D0, D1, D2, D3, D4, D5, D6, D7, TX0, TX1, TX2, TX3, PCLK, FCLK, RESET
);
  localparam int Width = 8, First = 3, Delay = 8;
  wire [7:0] word = {D7, D6, D5, D4, D3, D2, D1, D0}, enables = {TX3, TX3, TX2, TX2, TX1, TX1, TX0, TX0};
  `include "panelsim_gowin_gearbox.svh"
endmodule
