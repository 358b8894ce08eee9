// Xilinx flip-flop with an enable, an asynchronous clear and an asynchronous preset.
`timescale 1ps / 1ps
module FDCPE #(
    parameter bit INIT = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input CLR, D, PRE
);
  panelsim_flip_flop #(.Initial(INIT), .Asynchronous(1'b1)) register (
      .clock(C), .enable(CE), .clear(CLR), .preset(PRE), .d(D), .q(Q)
  );
endmodule
