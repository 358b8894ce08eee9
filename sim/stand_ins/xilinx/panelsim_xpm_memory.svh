// The body of every XPM memory (UG953). Before this, a stand-in declares whatever it lacks of the ports of
// xpm_memory_tdpram, and of the parameters that are named here.
`include "panelsim_xpm.svh"

// The limits are those of Xilinx's model, xpm_memory.sv.
`PANELSIM_WHOLE(MEMORY_SIZE, 2, 150994944)
`PANELSIM_WHOLE(READ_LATENCY_A, 0, 100)
`PANELSIM_WHOLE(READ_LATENCY_B, 0, 100)
`PANELSIM_OPTION(CLOCKING_MODE, "COMMON_CLOCK, INDEPENDENT_CLOCK, 0, 1")
`PANELSIM_OPTION(WRITE_MODE_A, "WRITE_FIRST, READ_FIRST, NO_CHANGE, 0, 1, 2")
`PANELSIM_OPTION(WRITE_MODE_B, "WRITE_FIRST, READ_FIRST, NO_CHANGE, 0, 1, 2")
`PANELSIM_OPTION(RST_MODE_A, "SYNC, ASYNC")
`PANELSIM_OPTION(RST_MODE_B, "SYNC, ASYNC")
`PANELSIM_NUMBER(BYTE_WRITE_WIDTH_A, WRITE_DATA_WIDTH_A % BYTE_WRITE_WIDTH_A == 0, "a divisor of WRITE_DATA_WIDTH_A")
`PANELSIM_NUMBER(BYTE_WRITE_WIDTH_B, WRITE_DATA_WIDTH_B % BYTE_WRITE_WIDTH_B == 0, "a divisor of WRITE_DATA_WIDTH_B")

`define PANELSIM_MODE(setting) \
  (`PANELSIM_IS(setting, "WRITE_FIRST, 0") ? "WRITE_FIRST" : `PANELSIM_IS(setting, "READ_FIRST, 1") ? "READ_FIRST" : "NO_CHANGE")
// The contents are given in words of the narrowest port.
localparam int Word = lesser(lesser(WRITE_DATA_WIDTH_A, READ_DATA_WIDTH_A), lesser(WRITE_DATA_WIDTH_B, READ_DATA_WIDTH_B));
localparam logic [TextBits-1:0] Given = `PANELSIM_HEX(MEMORY_INIT_PARAM, Word);
localparam bit HasFile = !`PANELSIM_IS(MEMORY_INIT_FILE, "NONE");

// Only the last register has an enable and a reset. One that is also the first follows the port's enable.
localparam int LastA = READ_LATENCY_A > 0 ? READ_LATENCY_A - 1 : 0, LastB = READ_LATENCY_B > 0 ? READ_LATENCY_B - 1 : 0;
wire [LastA:0] load_a = ~((LastA + 1)'(LastA > 0 && !regcea) << LastA), reset_a = (LastA + 1)'(rsta) << LastA;
wire [LastB:0] load_b = ~((LastB + 1)'(LastB > 0 && !regceb) << LastB), reset_b = (LastB + 1)'(rstb) << LastB;
localparam bit OneClock = `PANELSIM_IS(CLOCKING_MODE, "COMMON_CLOCK, 0");

panelsim_memory #(
    .Width(Word), .Depth(MEMORY_SIZE / Word), .InitBits(Given == 0 ? 0 : lesser(TextBits, MEMORY_SIZE)), .Init(Given),
    .File(HasFile ? MEMORY_INIT_FILE : ""),
    .WriteWidthA(WRITE_DATA_WIDTH_A), .ReadWidthA(READ_DATA_WIDTH_A), .LanesA(WRITE_DATA_WIDTH_A / BYTE_WRITE_WIDTH_A),
    .WriteWidthB(WRITE_DATA_WIDTH_B), .ReadWidthB(READ_DATA_WIDTH_B), .LanesB(WRITE_DATA_WIDTH_B / BYTE_WRITE_WIDTH_B),
    .ModeA(`PANELSIM_MODE(WRITE_MODE_A)), .LatencyA(READ_LATENCY_A),
    .ModeB(`PANELSIM_MODE(WRITE_MODE_B)), .LatencyB(READ_LATENCY_B),
    .AsynchronousResetA(`PANELSIM_IS(RST_MODE_A, "ASYNC")), .AsynchronousResetB(`PANELSIM_IS(RST_MODE_B, "ASYNC")),
    .ResetValueA(`PANELSIM_HEX(READ_RESET_VALUE_A, READ_DATA_WIDTH_A)),
    .ResetValueB(`PANELSIM_HEX(READ_RESET_VALUE_B, READ_DATA_WIDTH_B))
) panelsim_words (
    .clock_a(clka), .enable_a(ena), .address_a(32'(addra)), .write_a(wea), .in_a(dina), .load_a, .reset_a, .out_a(douta),
    .clock_b(OneClock ? clka : clkb), .enable_b(enb), .address_b(32'(addrb)), .write_b(web), .in_b(dinb), .load_b,
    .reset_b, .out_b(doutb)
);
assign {sbiterra, dbiterra, sbiterrb, dbiterrb} = '0;
