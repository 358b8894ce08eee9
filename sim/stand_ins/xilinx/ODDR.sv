// Xilinx output register for both edges. D1 comes first.
`timescale 1ps / 1ps
module ODDR #(
    parameter DDR_CLK_EDGE = "OPPOSITE_EDGE", INIT = 1'b0,
    parameter bit IS_C_INVERTED = 1'b0, parameter bit IS_D1_INVERTED = 1'b0, parameter bit IS_D2_INVERTED = 1'b0,
    parameter SRTYPE = "SYNC"
) (
    output Q,
    input C,
    input tri1 CE,
    input D1, D2, R, S
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/ODDR.v.
  `PANELSIM_OPTION(DDR_CLK_EDGE, "OPPOSITE_EDGE, SAME_EDGE")
  `PANELSIM_AMONG(INIT, "0, 1")
  `PANELSIM_OPTION(SRTYPE, "SYNC, ASYNC")

  localparam bit Together = `PANELSIM_IS(DDR_CLK_EDGE, "SAME_EDGE");
  localparam bit Asynchronous = `PANELSIM_IS(SRTYPE, "ASYNC");
  panelsim_ddr #(.Together(Together), .Asynchronous(Asynchronous), .Initial(INIT != 0)) ddr (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(R), .preset(S), .first(D1 ^ IS_D1_INVERTED),
      .second(D2 ^ IS_D2_INVERTED), .out(Q)
  );
endmodule
