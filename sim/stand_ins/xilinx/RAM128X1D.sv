// Xilinx distributed RAM of 128 bits, with a second port that reads.
`timescale 1ps / 1ps
module RAM128X1D #(
    parameter [127:0] INIT = '0,
    parameter bit IS_WCLK_INVERTED = 1'b0
) (
    output DPO, SPO,
    input [6:0] A,
    input D,
    input [6:0] DPRA,
    input WCLK, WE
);
  panelsim_lut_ram #(.AddressBits(7), .Init(INIT)) ram (
      .clock(WCLK ^ IS_WCLK_INVERTED), .write(WE), .in(D), .address(A), .out(SPO), .other_address(DPRA), .other_out(DPO)
  );
endmodule
