// Xilinx distributed RAM of 16 bits.
`timescale 1ps / 1ps
module RAM16X1S #(
    parameter [15:0] INIT = '0,
    parameter bit IS_WCLK_INVERTED = 1'b0
) (
    output O,
    input A0, A1, A2, A3, D, WCLK, WE
);
  wire other_out;
  panelsim_lut_ram #(.AddressBits(4), .Init(INIT)) ram (
      .clock(WCLK ^ IS_WCLK_INVERTED), .write(WE), .in(D), .address({A3, A2, A1, A0}), .out(O), .other_address('0),
      .other_out
  );
endmodule
