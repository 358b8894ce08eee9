// Xilinx Spartan output register for both edges. C1 is taken to be C0 inverted.
`timescale 1ps / 1ps
module ODDR2 #(
    parameter DDR_ALIGNMENT = "NONE", SRTYPE = "SYNC", INIT = 1'b0
) (
    output Q,
    input C0, C1,
    input tri1 CE,
    input D0, D1, R, S
);
  localparam bit Swap = DDR_ALIGNMENT == "C1";
  panelsim_ddr #(.Together(DDR_ALIGNMENT != "NONE"), .Asynchronous(SRTYPE == "ASYNC"), .Initial(INIT)) ddr (
      .clock(Swap ? C1 : C0), .enable(CE), .clear(R), .preset(S), .first(Swap ? D1 : D0), .second(Swap ? D0 : D1), .out(Q)
  );
endmodule
