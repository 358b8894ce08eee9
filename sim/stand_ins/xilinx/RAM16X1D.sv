// Xilinx distributed RAM of 16 bits, with a second port that reads.
`timescale 1ps / 1ps
module RAM16X1D #(
    parameter [15:0] INIT = '0,
    parameter bit IS_WCLK_INVERTED = 1'b0
) (
    output DPO, SPO,
    input A0, A1, A2, A3, D, DPRA0, DPRA1, DPRA2, DPRA3, WCLK, WE
);
  panelsim_lut_ram #(.AddressBits(4), .Init(INIT)) ram (
      .clock(WCLK ^ IS_WCLK_INVERTED), .write(WE), .in(D), .address({A3, A2, A1, A0}), .out(SPO),
      .other_address({DPRA3, DPRA2, DPRA1, DPRA0}), .other_out(DPO)
  );
endmodule
