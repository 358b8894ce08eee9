// Gowin 4:1 serialiser. D0 is sent first, on both edges of FCLK. Q1 is TX, one for each two bits.
`timescale 1ps / 1ps
module OSER4 #(
    parameter GSREN = "false", LSREN = "true", HWL = "false", TXCLK_POL = 1'b0
) (
    output Q0, Q1,
    input D0, D1, D2, D3, TX0, TX1, PCLK, FCLK, RESET
);
  localparam int Width = 4, First = 2, Delay = 4;
  wire [3:0] word = {D3, D2, D1, D0}, enables = {TX1, TX1, TX0, TX0};
  `include "panelsim_gowin_gearbox.svh"
endmodule
