// Xilinx distributed RAM of 256 bits.
`timescale 1ps / 1ps
module RAM256X1S #(
    parameter [255:0] INIT = '0,
    parameter bit IS_WCLK_INVERTED = 1'b0
) (
    output O,
    input [7:0] A,
    input D, WCLK, WE
);
  wire other_out;
  panelsim_lut_ram #(.AddressBits(8), .Init(INIT)) ram (
      .clock(WCLK ^ IS_WCLK_INVERTED), .write(WE), .in(D), .address(A), .out(O), .other_address('0), .other_out
  );
endmodule
