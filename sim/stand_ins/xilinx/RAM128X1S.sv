// Xilinx distributed RAM of 128 bits.
`timescale 1ps / 1ps
module RAM128X1S #(
    parameter [127:0] INIT = '0,
    parameter bit IS_WCLK_INVERTED = 1'b0
) (
    output O,
    input A0, A1, A2, A3, A4, A5, A6, D, WCLK, WE
);
  wire other_out;
  panelsim_lut_ram #(.AddressBits(7), .Init(INIT)) ram (
      .clock(WCLK ^ IS_WCLK_INVERTED), .write(WE), .in(D), .address({A6, A5, A4, A3, A2, A1, A0}), .out(O),
      .other_address('0), .other_out
  );
endmodule
