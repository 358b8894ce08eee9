// Xilinx latch with an enable and a preset.
`timescale 1ps / 1ps
module LDPE #(
    parameter bit INIT = 1'b1,
    parameter bit IS_G_INVERTED = 1'b0, parameter bit IS_PRE_INVERTED = 1'b0
) (
    output Q,
    input D, G,
    input tri1 GE,
    input PRE
);
  wire preset = PRE ^ IS_PRE_INVERTED;
  panelsim_latch #(.Initial(INIT)) latch (.open(preset || GE && (G ^ IS_G_INVERTED)), .d(D || preset), .q(Q));
endmodule
