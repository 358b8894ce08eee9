// Gowin distributed RAM of 16 words of 4 bits. INIT_n has bit n of each word.
`timescale 1ps / 1ps
module RAM16S4 #(
    parameter [15:0] INIT_0 = '0, parameter [15:0] INIT_1 = '0,
    parameter [15:0] INIT_2 = '0, parameter [15:0] INIT_3 = '0
) (
    output [3:0] DO,
    input [3:0] DI,
    input [3:0] AD,
    input WRE, CLK
);
  wire [3:0] spare;
  localparam logic [63:0] Init = {INIT_3, INIT_2, INIT_1, INIT_0};
  for (genvar n = 0; n < 4; n++) begin : g_bit
    panelsim_lut_ram #(.Init(Init[16*n+:16])) ram (
        .clock(CLK), .write(WRE), .in(DI[n]), .address(AD), .out(DO[n]), .other_address('0), .other_out(spare[n])
    );
  end
endmodule
