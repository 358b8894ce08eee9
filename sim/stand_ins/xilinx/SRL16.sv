// Xilinx shift register of up to 16 bits.
`timescale 1ps / 1ps
module SRL16 #(
    parameter [15:0] INIT = '0
) (
    output Q,
    input A0, A1, A2, A3, CLK, D
);
  wire last;
  panelsim_shift_register #(.Length(16), .Init(INIT)) register (
      .clock(CLK), .enable(1'b1), .in(D), .tap({A3, A2, A1, A0}), .out(Q), .last
  );
endmodule
