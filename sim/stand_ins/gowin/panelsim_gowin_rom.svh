// The body of the block ROMs, which give it `Byte`, the legal `Widths` and the enable `reads`.
`include "panelsim_gowin_block.svh"
`PANELSIM_AMONG(BIT_WIDTH, Widths)
`PANELSIM_AMONG(READ_MODE, "0, 1")

wire [35:0] out_a, out_b;
panelsim_gowin_ram #(
    .Byte(Byte), .Init(Init), .Asynchronous(Asynchronous), .WidthA(BIT_WIDTH), .ReadModeA(READ_MODE)
) ram (
    .clock_a(CLK), .enable_a(reads), .write_a(1'b0), .load_a(OCE), .reset_a(RESET), .address_a(AD), .in_a('0), .out_a,
    .clock_b(1'b0), .enable_b(1'b0), .write_b(1'b0), .load_b(1'b0), .reset_b(1'b0), .address_b('0), .in_b('0), .out_b
);
assign DO = out_a[4*Byte-1:0];
