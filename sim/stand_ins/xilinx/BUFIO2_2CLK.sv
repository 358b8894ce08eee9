// Xilinx Spartan-6 I/O clock buffer and divider, which counts the rising edges of I and IB.
`timescale 1ps / 1ps
module BUFIO2_2CLK #(
    parameter DIVIDE = 2
) (
    output DIVCLK, IOCLK, SERDESSTROBE,
    input I, IB
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFIO2_2CLK.v.
  `PANELSIM_WHOLE(DIVIDE, 2, 8)

  panelsim_io_divider #(.Divide(int'(DIVIDE)), .Doubled(1'b1)) divider (
      .source(I), .other(IB), .out(DIVCLK), .strobe(SERDESSTROBE)
  );
  assign IOCLK = I;
endmodule
