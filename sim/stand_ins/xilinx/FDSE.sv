// Xilinx flip-flop with an enable and a synchronous set.
`timescale 1ps / 1ps
module FDSE #(
    parameter bit INIT = 1'b1,
    parameter bit IS_C_INVERTED = 1'b0, parameter bit IS_D_INVERTED = 1'b0,
    parameter bit IS_S_INVERTED = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D, S
);
  panelsim_flip_flop #(.Initial(INIT)) register (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(1'b0), .preset(S ^ IS_S_INVERTED), .d(D ^ IS_D_INVERTED), .q(Q)
  );
endmodule
