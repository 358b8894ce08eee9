// Xilinx Spartan-6 I/O clock buffer and divider. USE_DOUBLER counts both edges.
`timescale 1ps / 1ps
module BUFIO2 #(
    parameter DIVIDE_BYPASS = "TRUE", DIVIDE = 1, I_INVERT = "FALSE", USE_DOUBLER = "FALSE"
) (
    output DIVCLK, IOCLK, SERDESSTROBE,
    input I
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFIO2.v.
  `PANELSIM_FLAG(DIVIDE_BYPASS)
  `PANELSIM_WHOLE(DIVIDE, 1, 8)
  `PANELSIM_FLAG(I_INVERT)
  `PANELSIM_FLAG(USE_DOUBLER)

  localparam bit Bypassed = `PANELSIM_TRUE(DIVIDE_BYPASS), Inverted = `PANELSIM_TRUE(I_INVERT);
  localparam bit Doubled = `PANELSIM_TRUE(USE_DOUBLER);
  wire divided;
  panelsim_io_divider #(.Divide(int'(DIVIDE)), .Doubled(Doubled)) divider (
      .source(IOCLK), .other(Doubled && !IOCLK), .out(divided), .strobe(SERDESSTROBE)
  );
  assign IOCLK  = I ^ Inverted;
  assign DIVCLK = Bypassed ? IOCLK : divided;
endmodule
