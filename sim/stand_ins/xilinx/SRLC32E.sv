// Xilinx shift register of up to 32 bits, with an enable and an output for the next.
`timescale 1ps / 1ps
module SRLC32E #(
    parameter [31:0] INIT = '0,
    parameter bit IS_CLK_INVERTED = 1'b0
) (
    output Q, Q31,
    input [4:0] A,
    input CE, CLK, D
);
  panelsim_shift_register #(.Length(32), .Init(INIT)) register (
      .clock(CLK ^ IS_CLK_INVERTED), .enable(CE), .in(D), .tap(A), .out(Q), .last(Q31)
  );
endmodule
