// Gowin distributed RAM of 16 words of 2 bits, which is read at another address than it is written. INIT_n has bit n of
// each word.
`timescale 1ps / 1ps
module RAM16SDP2 #(
    parameter [15:0] INIT_0 = '0, parameter [15:0] INIT_1 = '0
) (
    output [1:0] DO,
    input [1:0] DI,
    input [3:0] WAD, RAD,
    input WRE, CLK
);
  wire [1:0] spare;
  localparam logic [31:0] Init = {INIT_1, INIT_0};
  for (genvar n = 0; n < 2; n++) begin : g_bit
    panelsim_lut_ram #(.Init(Init[16*n+:16])) ram (
        .clock(CLK), .write(WRE), .in(DI[n]), .address(WAD), .out(spare[n]), .other_address(RAD), .other_out(DO[n])
    );
  end
endmodule
