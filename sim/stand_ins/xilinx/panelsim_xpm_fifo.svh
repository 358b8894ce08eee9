// The body of both XPM FIFOs (UG953). Before this, a stand-in declares `Common`, RELATED_CLOCKS, CDC_SYNC_STAGES, rd_clk,
// and the nets `write_reset` and `read_reset`, which it drives from `starting` and rst.
`include "panelsim_xpm.svh"

// The limits are those of Xilinx's model, xpm_fifo.sv.
`PANELSIM_NUMBER(FIFO_WRITE_DEPTH, FIFO_WRITE_DEPTH >= 16 && FIFO_WRITE_DEPTH <= 4194304 && $countones(FIFO_WRITE_DEPTH) == 1,
                 "powers of two from 16 to 4194304")
`PANELSIM_WHOLE(FIFO_READ_LATENCY, 0, 100)
`PANELSIM_WHOLE(CDC_SYNC_STAGES, 2, 8)
`PANELSIM_OPTION(READ_MODE, "STD, FWFT, LOW_LATENCY_FWFT")
if (`PANELSIM_IS(READ_MODE, "LOW_LATENCY_FWFT")) begin : g_read_mode
  $error("panelsim: the stand-in does not model READ_MODE \"low_latency_fwft\"");
end

localparam bit FallThrough = `PANELSIM_IS(READ_MODE, "FWFT");
// A bit for each optional output, which is 0 without it.
localparam logic [15:0] Features = `PANELSIM_HEX(USE_ADV_FEATURES, 16);
localparam int Launch = Common || RELATED_CLOCKS != 0 ? 0 : 1;
localparam int Arrive = Common ? 0 : RELATED_CLOCKS != 0 ? 2 : CDC_SYNC_STAGES + 2;

// It resets itself during its first two clocks.
logic [1:0] starting = '1;
logic was_reset = 1'b0;
always @(posedge wr_clk) {starting, was_reset} <= {starting[0], 1'b0, write_reset};
assign wr_rst_busy = write_reset || was_reset;
assign rd_rst_busy = Common ? wr_rst_busy : read_reset;

wire storing, fetching, nearly_full, high, nearly_empty, low, valid;
wire [31:0] write_count, read_count;
wire [1:0] ahead;
panelsim_xilinx_fifo #(
    .WriteWidth(WRITE_DATA_WIDTH), .ReadWidth(READ_DATA_WIDTH), .Depth(FIFO_WRITE_DEPTH), .Common(Common),
    .Launch(Launch), .Arrive(Arrive), .FallThrough(FallThrough), .Latency(FIFO_READ_LATENCY),
    .ResetValue(`PANELSIM_HEX(DOUT_RESET_VALUE, READ_DATA_WIDTH))
) panelsim_flags (
    .write_clock(wr_clk), .read_clock(rd_clk), .write_reset, .read_reset, .refuse(was_reset),
    .seem_full(FULL_RESET_VALUE != 0 && (was_reset || starting != 0)), .wr_en, .rd_en, .din, .dout,
    .full_assert(PROG_FULL_THRESH), .full_negate(PROG_FULL_THRESH),
    .empty_assert(PROG_EMPTY_THRESH), .empty_negate(PROG_EMPTY_THRESH),
    .full, .almost_full(nearly_full), .prog_full(high), .empty, .almost_empty(nearly_empty), .prog_empty(low), .valid,
    .storing, .fetching, .write_count, .read_count, .ahead
);

// The counts are of the words that the user has written and read, so each side is told of those separately.
localparam int Narrow = WRITE_DATA_WIDTH < READ_DATA_WIDTH ? WRITE_DATA_WIDTH : READ_DATA_WIDTH;
localparam int PerWrite = WRITE_DATA_WIDTH / Narrow, PerRead = READ_DATA_WIDTH / Narrow;
localparam int WriteBits = $clog2(FIFO_WRITE_DEPTH) + 1, ReadBits = $clog2(FIFO_WRITE_DEPTH * PerWrite / PerRead) + 1;
localparam int ToWriter = Common ? 0 : Arrive - 1, ToReader = ToWriter + (FallThrough ? 2 * Launch : 0);
logic [WriteBits-1:0] writes = '0, written = '0;
logic [ReadBits-1:0] reads = '0, readable = '0;
wire [WriteBits-1:0] writes_sent, writes_known;
wire [ReadBits-1:0] reads_sent, reads_known;
panelsim_fifo_delay #(WriteBits, Launch, 1'b0) send_writes (wr_clk, write_reset, writes, writes_sent);
panelsim_fifo_delay #(WriteBits, ToReader, 1'b0) take_writes (rd_clk, read_reset, writes_sent, writes_known);
panelsim_fifo_delay #(ReadBits, Launch, 1'b0) send_reads (rd_clk, read_reset, reads, reads_sent);
panelsim_fifo_delay #(ReadBits, ToWriter, 1'b0) take_reads (wr_clk, write_reset, reads_sent, reads_known);
logic stored = 1'b0, refused = 1'b0, starved = 1'b0;
always @(posedge wr_clk) begin
  writes <= write_reset ? '0 : writes + storing;
  written <= write_reset ? '0 : writes - 32'(reads_known) * PerRead / PerWrite;
  {stored, refused} <= {storing && !rst, wr_en && (full || wr_rst_busy)};
end
always @(posedge rd_clk) begin
  reads <= read_reset ? '0 : reads + (rd_en && !empty);
  readable <= read_reset || (FallThrough && ahead == 0) ? '0 : 32'(writes_known) * PerWrite / PerRead - reads;
  starved <= rd_en && (empty || read_reset);
end

assign {wr_ack, almost_full, prog_full, overflow} = {stored, nearly_full, high, refused} & {Features[4:3], Features[1:0]};
assign {data_valid, almost_empty, prog_empty, underflow} = {valid, nearly_empty, low, starved} & {Features[12:11], Features[9:8]};
// A narrow count has the highest bits.
assign wr_data_count = Features[2] ? written >> (WriteBits - lesser(WriteBits, WR_DATA_COUNT_WIDTH)) : '0;
assign rd_data_count = Features[10] ? readable >> (ReadBits - lesser(ReadBits, RD_DATA_COUNT_WIDTH)) : '0;
assign {sbiterr, dbiterr} = '0;
