// Vivado's FIFO Generator (PG057). The module that panelsim makes from an .xci file sets its parameters.
`timescale 1ps / 1ps
module panelsim_fifo_generator #(
    parameter int WriteWidth = 8, ReadWidth = 8, Depth = 16,
    parameter bit Common = 1'b1, FallThrough = 1'b0,
    parameter int Stages = 2, Latency = 1,
    // "NONE", "SYNC" with srst, "ASYNC" with rst (or srst and two clocks), or "SPLIT" with wr_rst and rd_rst.
    parameter Reset = "ASYNC",
    parameter bit Safety = 1'b0, FullInReset = 1'b1, ResetsOut = 1'b1,
    parameter logic [ReadWidth-1:0] ResetValue = '0,
    // A threshold is either one of these or a port, and the others are 0.
    parameter int FullAssert = 0, FullNegate = 0, EmptyAssert = 0, EmptyNegate = 0,
    parameter bit AckLow = 1'b0, OverflowLow = 1'b0, ValidLow = 1'b0, UnderflowLow = 1'b0,
    // Whether counts include the words that have fallen through, which takes one more bit.
    parameter bit TrueCounts = 1'b0,
    parameter int CountBits = 4, ReadCountBits = 4, WriteCountBits = 4,
    parameter int WriteBits = $clog2(Depth), ReadBits = $clog2(Depth * WriteWidth / ReadWidth)
) (
    input clk, rst, srst, wr_clk, wr_rst, rd_clk, rd_rst,
    input [WriteWidth-1:0] din,
    input wr_en, rd_en,
    input [ReadBits-1:0] prog_empty_thresh, prog_empty_thresh_assert, prog_empty_thresh_negate,
    input [WriteBits-1:0] prog_full_thresh, prog_full_thresh_assert, prog_full_thresh_negate,
    output [ReadWidth-1:0] dout,
    output full, almost_full, wr_ack, overflow, empty, almost_empty, valid, underflow,
    output [CountBits-1:0] data_count,
    output [ReadCountBits-1:0] rd_data_count,
    output [WriteCountBits-1:0] wr_data_count,
    output prog_full, prog_empty, wr_rst_busy, rd_rst_busy
);
  wire write_clock = Common ? clk : wr_clk, read_clock = Common ? clk : rd_clk;

  // An asynchronous reset, which also comes at the start, ends first for the reader, then for the writer; then the
  // writer is no longer busy, and last the full flags fall. The clocks between are those of Xilinx's model.
  localparam int ToReader = Common ? 4 : 5, ToWriter = Common ? 0 : Safety ? 6 : Stages + 4, ToReady = 2, ToRoom = 3;
  wire write_reset, read_reset, seem_full;
  if (Reset == "ASYNC") begin : g_asynchronous
    wire asked = rst || srst;
    wire writer_asked, reader_done;
    if (Safety) begin : g_safety
      // It takes six clocks to reach each side, and neither goes on before the other has had it.
      logic writer_caught = 1'b1, reader_caught = 1'b1;
      logic [5:0] to_writer = '1, to_reader = '1;
      logic waiting = 1'b1;
      always @(posedge write_clock or posedge asked) writer_caught <= asked;
      always @(posedge read_clock or posedge asked) reader_caught <= asked;
      always @(posedge write_clock) to_writer <= {to_writer[4:0], writer_caught};
      always @(posedge read_clock) {to_reader, waiting} <= {to_reader[4:0], reader_caught, read_reset && to_writer != 0};
      assign {writer_asked, read_reset} = {to_writer[5], to_reader[5] || waiting};
      assign reader_done = !read_reset && (Common || !write_reset || to_reader == 0);
    end else begin : g_at_once
      panelsim_fifo_delay #(1, ToReader, 1'b1, 1'b1) reader (read_clock, asked, 1'b0, read_reset);
      assign {writer_asked, reader_done} = {asked, !read_reset};
    end
    panelsim_fifo_delay #(1, ToWriter, 1'b1, 1'b1) writer (write_clock, writer_asked, !reader_done, write_reset);
    panelsim_fifo_delay #(1, ToReady, 1'b1, 1'b1) ready (write_clock, writer_asked, write_reset, wr_rst_busy);
    panelsim_fifo_delay #(1, ToRoom, 1'b1, 1'b1) room (write_clock, writer_asked, wr_rst_busy, seem_full);
    assign rd_rst_busy = Common ? wr_rst_busy : read_reset;
  end else begin : g_direct
    assign {write_reset, read_reset} = {srst || wr_rst, srst || rd_rst};
    assign {wr_rst_busy, rd_rst_busy} = {write_reset, read_reset};
    logic [ToRoom-1:0] lately = '0;
    always @(posedge write_clock or posedge wr_rst) lately <= write_reset ? '1 : lately << 1;
    assign seem_full = lately[ToRoom-1];
  end

  wire storing, fetching, has_word;
  wire [31:0] write_count, read_count;
  wire [1:0] ahead;
  panelsim_xilinx_fifo #(
      .WriteWidth(WriteWidth), .ReadWidth(ReadWidth), .Depth(Depth), .Common(Common), .Launch(Common ? 0 : 1),
      .Arrive(Common ? 0 : Stages + 2), .HighFirst(1'b1), .FallThrough(FallThrough), .Latency(Latency),
      .AsynchronousReset(Reset != "SYNC"), .ResetsOut(ResetsOut), .ResetValue(ResetValue)
  ) panelsim_flags (
      .write_clock, .read_clock, .write_reset, .read_reset, .refuse(1'b0), .seem_full(FullInReset && seem_full),
      .wr_en, .rd_en, .din, .dout, .full, .almost_full, .prog_full, .empty, .almost_empty, .prog_empty,
      .full_assert(FullAssert | 32'(prog_full_thresh | prog_full_thresh_assert)),
      .full_negate(FullNegate | 32'(prog_full_thresh | prog_full_thresh_negate)),
      .empty_assert(EmptyAssert | 32'(prog_empty_thresh | prog_empty_thresh_assert)),
      .empty_negate(EmptyNegate | 32'(prog_empty_thresh | prog_empty_thresh_negate)),
      .valid(has_word), .storing, .fetching, .write_count, .read_count, .ahead
  );

  logic stored = 1'b0, refused = 1'b0, fetched = 1'b0, starved = 1'b0, was_shown = 1'b0;
  logic [1:0] was_ahead = '0;
  logic [31:0] last_write_count = '0, last_read_count = '0;
  always @(posedge write_clock) {stored, refused, last_write_count} <= {storing, wr_en && full, write_count};
  always @(posedge read_clock) begin
    {fetched, starved, last_read_count} <= {fetching, rd_en && empty, read_count};
    {was_ahead, was_shown} <= {ahead, !empty};
  end
  assign {wr_ack, overflow} = {stored && !write_reset, refused} ^ {AckLow, OverflowLow};
  assign {valid, underflow} = {has_word, starved} ^ {ValidLow, UnderflowLow};

  // A side's count is a clock behind its own writes or reads. A narrow count has the highest bits.
  // A writer on another clock does not know how many words have fallen through, and takes it to be two.
  wire [31:0] more = TrueCounts ? (Common ? 32'(was_ahead) : 2) * ReadWidth / WriteWidth : 0;
  wire [31:0] written = (Common ? last_write_count : write_count - 32'(stored)) + more;
  wire [31:0] readable = Common ? last_read_count : read_count + 32'(fetched);
  wire [31:0] all_readable = Common || was_ahead == 2 ? readable + 32'(was_ahead) : 32'(was_shown);
  function automatic logic [31:0] highest(logic [31:0] count, int bits, int kept);
    return bits + TrueCounts > kept ? count >> (bits + TrueCounts - kept) : count;
  endfunction
  assign data_count = highest(write_count + (TrueCounts ? 32'(ahead) : 0), WriteBits, CountBits);
  assign wr_data_count = write_reset ? 0 : highest(written, WriteBits, WriteCountBits);
  assign rd_data_count = read_reset ? 0 : highest(TrueCounts ? all_readable : readable, ReadBits, ReadCountBits);
endmodule
