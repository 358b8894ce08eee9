// Gowin distributed RAM of 16 words of 1 bit, which is read at another address than it is written.
`timescale 1ps / 1ps
module RAM16SDP1 #(
    parameter [15:0] INIT_0 = '0
) (
    output DO,
    input DI,
    input [3:0] WAD, RAD,
    input WRE, CLK
);
  wire spare;
  panelsim_lut_ram #(.Init(INIT_0)) ram (
      .clock(CLK), .write(WRE), .in(DI), .address(WAD), .out(spare), .other_address(RAD), .other_out(DO)
  );
endmodule
