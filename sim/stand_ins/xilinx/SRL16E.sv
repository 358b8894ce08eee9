// Xilinx shift register of up to 16 bits, with an enable.
`timescale 1ps / 1ps
module SRL16E #(
    parameter [15:0] INIT = '0,
    parameter bit IS_CLK_INVERTED = 1'b0
) (
    output Q,
    input A0, A1, A2, A3, CE, CLK, D
);
  wire last;
  panelsim_shift_register #(.Length(16), .Init(INIT)) register (
      .clock(CLK ^ IS_CLK_INVERTED), .enable(CE), .in(D), .tap({A3, A2, A1, A0}), .out(Q), .last
  );
endmodule
