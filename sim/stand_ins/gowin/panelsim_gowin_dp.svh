// The body of DPB and its kin, which give it `Byte` and the legal `Widths`.
`include "panelsim_gowin_block.svh"
`PANELSIM_AMONG(BIT_WIDTH_0, Widths)
`PANELSIM_AMONG(BIT_WIDTH_1, Widths)
`PANELSIM_WHOLE(BLK_SEL_0, 0, 7)
`PANELSIM_WHOLE(BLK_SEL_1, 0, 7)
`PANELSIM_AMONG(READ_MODE0, "0, 1")
`PANELSIM_AMONG(READ_MODE1, "0, 1")
`PANELSIM_AMONG(WRITE_MODE0, "0, 1, 2")
`PANELSIM_AMONG(WRITE_MODE1, "0, 1, 2")

wire [35:0] out_a, out_b;
panelsim_gowin_ram #(
    .Byte(Byte), .Init(Init), .Asynchronous(Asynchronous),
    .WidthA(BIT_WIDTH_0), .WriteModeA(WRITE_MODE0), .ReadModeA(READ_MODE0),
    .WidthB(BIT_WIDTH_1), .WriteModeB(WRITE_MODE1), .ReadModeB(READ_MODE1)
) ram (
    .clock_a(CLKA), .enable_a(CEA && BLKSELA == 3'(BLK_SEL_0)), .write_a(WREA), .load_a(OCEA), .reset_a(RESETA),
    .address_a(ADA), .in_a(36'(DIA)), .out_a,
    .clock_b(CLKB), .enable_b(CEB && BLKSELB == 3'(BLK_SEL_1)), .write_b(WREB), .load_b(OCEB), .reset_b(RESETB),
    .address_b(ADB), .in_b(36'(DIB)), .out_b
);
assign {DOA, DOB} = {out_a[2*Byte-1:0], out_b[2*Byte-1:0]};
