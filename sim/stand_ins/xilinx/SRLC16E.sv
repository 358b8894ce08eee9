// Xilinx shift register of up to 16 bits, with an enable and an output for the next.
`timescale 1ps / 1ps
module SRLC16E #(
    parameter [15:0] INIT = '0,
    parameter bit IS_CLK_INVERTED = 1'b0
) (
    output Q, Q15,
    input A0, A1, A2, A3, CE, CLK, D
);
  panelsim_shift_register #(.Length(16), .Init(INIT)) register (
      .clock(CLK ^ IS_CLK_INVERTED), .enable(CE), .in(D), .tap({A3, A2, A1, A0}), .out(Q), .last(Q15)
  );
endmodule
