// Xilinx latch with an enable and a clear.
`timescale 1ps / 1ps
module LDCE #(
    parameter bit INIT = 1'b0,
    parameter bit IS_CLR_INVERTED = 1'b0, parameter bit IS_G_INVERTED = 1'b0
) (
    output Q,
    input CLR, D, G,
    input tri1 GE
);
  wire clear = CLR ^ IS_CLR_INVERTED;
  panelsim_latch #(.Initial(INIT)) latch (.open(clear || GE && (G ^ IS_G_INVERTED)), .d(D && !clear), .q(Q));
endmodule
