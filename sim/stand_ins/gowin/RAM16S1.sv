// Gowin distributed RAM of 16 words of 1 bit.
`timescale 1ps / 1ps
module RAM16S1 #(
    parameter [15:0] INIT_0 = '0
) (
    output DO,
    input DI,
    input [3:0] AD,
    input WRE, CLK
);
  wire spare;
  panelsim_lut_ram #(.Init(INIT_0)) ram (
      .clock(CLK), .write(WRE), .in(DI), .address(AD), .out(DO), .other_address('0), .other_out(spare)
  );
endmodule
