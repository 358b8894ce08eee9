// Xilinx flip-flop with an enable and an asynchronous clear.
`timescale 1ps / 1ps
module FDCE #(
    parameter bit INIT = 1'b0,
    parameter bit IS_CLR_INVERTED = 1'b0, parameter bit IS_C_INVERTED = 1'b0,
    parameter bit IS_D_INVERTED = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input CLR, D
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(CLR ^ IS_CLR_INVERTED), .preset(1'b0), .d(D ^ IS_D_INVERTED), .q(Q)
  );
endmodule
