// Gowin distributed RAM of 16 words of 4 bits, which is read at another address than it is written. INIT_n has bit n of
// each word.
`timescale 1ps / 1ps
module RAM16SDP4 #(
    parameter [15:0] INIT_0 = '0, parameter [15:0] INIT_1 = '0,
    parameter [15:0] INIT_2 = '0, parameter [15:0] INIT_3 = '0
) (
    output [3:0] DO,
    input [3:0] DI,
    input [3:0] WAD, RAD,
    input WRE, CLK
);
  wire [3:0] spare;
  localparam logic [63:0] Init = {INIT_3, INIT_2, INIT_1, INIT_0};
  for (genvar n = 0; n < 4; n++) begin : g_bit
    panelsim_lut_ram #(.Init(Init[16*n+:16])) ram (
        .clock(CLK), .write(WRE), .in(DI[n]), .address(WAD), .out(spare[n]), .other_address(RAD), .other_out(DO[n])
    );
  end
endmodule
