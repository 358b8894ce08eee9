// Xilinx flip-flop with an enable and an asynchronous preset.
`timescale 1ps / 1ps
module FDPE #(
    parameter bit INIT = 1'b1,
    parameter bit IS_C_INVERTED = 1'b0, parameter bit IS_D_INVERTED = 1'b0,
    parameter bit IS_PRE_INVERTED = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D, PRE
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(1'b0), .preset(PRE ^ IS_PRE_INVERTED), .d(D ^ IS_D_INVERTED), .q(Q)
  );
endmodule
