// Xilinx flip-flop with an enable and a synchronous reset.
`timescale 1ps / 1ps
module FDRE #(
    parameter bit INIT = 1'b0,
    parameter bit IS_C_INVERTED = 1'b0, parameter bit IS_D_INVERTED = 1'b0,
    parameter bit IS_R_INVERTED = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D, R
);
  panelsim_flip_flop #(.Initial(INIT)) register (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(R ^ IS_R_INVERTED), .preset(1'b0), .d(D ^ IS_D_INVERTED), .q(Q)
  );
endmodule
