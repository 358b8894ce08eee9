// The body of SP and SPX9, which give it `Byte` and the legal `Widths`.
`include "panelsim_gowin_block.svh"
`PANELSIM_AMONG(BIT_WIDTH, Widths)
`PANELSIM_AMONG(READ_MODE, "0, 1")
`PANELSIM_AMONG(WRITE_MODE, "0, 1, 2")
`PANELSIM_WHOLE(BLK_SEL, 0, 7)

wire [35:0] out_a, out_b;
panelsim_gowin_ram #(
    .Byte(Byte), .Init(Init), .Asynchronous(Asynchronous),
    .WidthA(BIT_WIDTH), .WriteModeA(WRITE_MODE), .ReadModeA(READ_MODE)
) ram (
    .clock_a(CLK), .enable_a(CE && BLKSEL == 3'(BLK_SEL)), .write_a(WRE), .load_a(OCE), .reset_a(RESET),
    .address_a(AD), .in_a(36'(DI)), .out_a,
    .clock_b(1'b0), .enable_b(1'b0), .write_b(1'b0), .load_b(1'b0), .reset_b(1'b0), .address_b('0), .in_b('0), .out_b
);
assign DO = out_a[4*Byte-1:0];
