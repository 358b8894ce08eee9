// The body of SDPB and its kin, which give it `Byte`, the legal `Widths`, and `writes`, `reads` and `resets`.
`include "panelsim_gowin_block.svh"
`PANELSIM_AMONG(BIT_WIDTH_0, Widths)
`PANELSIM_AMONG(BIT_WIDTH_1, Widths)
`PANELSIM_WHOLE(BLK_SEL_0, 0, 7)
`PANELSIM_WHOLE(BLK_SEL_1, 0, 7)
`PANELSIM_AMONG(READ_MODE, "0, 1")

wire [35:0] out_a, out_b;
panelsim_gowin_ram #(
    .Byte(Byte), .Init(Init), .Asynchronous(Asynchronous),
    .WidthA(BIT_WIDTH_0), .WidthB(BIT_WIDTH_1), .ReadModeB(READ_MODE)
) ram (
    .clock_a(CLKA), .enable_a(writes && BLKSELA == 3'(BLK_SEL_0)), .write_a(1'b1), .load_a(1'b0), .reset_a(1'b0),
    .address_a(ADA), .in_a(36'(DI)), .out_a,
    .clock_b(CLKB), .enable_b(reads && BLKSELB == 3'(BLK_SEL_1)), .write_b(1'b0), .load_b(OCE), .reset_b(resets),
    .address_b(ADB), .in_b('0), .out_b
);
assign DO = out_b[4*Byte-1:0];
