// Xilinx latch.
`timescale 1ps / 1ps
module LD #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input D, G
);
  panelsim_latch #(.Initial(INIT)) latch (.open(G), .d(D), .q(Q));
endmodule
