// Xilinx Spartan output register for both edges. C1 is taken to be C0 inverted.
`timescale 1ps / 1ps
module ODDR2 #(
    parameter DDR_ALIGNMENT = "NONE", INIT = 1'b0, SRTYPE = "SYNC"
) (
    output Q,
    input C0, C1,
    input tri1 CE,
    input D0, D1, R, S
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/ODDR2.v.
  `PANELSIM_OPTION(DDR_ALIGNMENT, "NONE, C0, C1")
  `PANELSIM_AMONG(INIT, "0, 1")
  `PANELSIM_OPTION(SRTYPE, "SYNC, ASYNC")

  localparam bit Swap = `PANELSIM_IS(DDR_ALIGNMENT, "C1");
  localparam bit Together = `PANELSIM_IS(DDR_ALIGNMENT, "C0, C1");
  localparam bit Asynchronous = `PANELSIM_IS(SRTYPE, "ASYNC");
  panelsim_ddr #(.Together(Together), .Asynchronous(Asynchronous), .Initial(INIT != 0)) ddr (
      .clock(Swap ? C1 : C0), .enable(CE), .clear(R), .preset(S), .first(Swap ? D1 : D0), .second(Swap ? D0 : D1), .out(Q)
  );
endmodule
