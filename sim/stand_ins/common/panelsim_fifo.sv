// The FIFO that all vendors' stand-ins share. For one clock, give it to both sides.
//
// Each side counts its own words at once, and learns of the other's through registers. The outputs follow from those
// counts without a further register; a stand-in whose flags or counts come later adds a panelsim_fifo_delay.
// A write to a full FIFO and a read from an empty one are ignored.
`timescale 1ps / 1ps
module panelsim_fifo #(
    // One width must divide the other.
    parameter int WriteWidth = 8, ReadWidth = WriteWidth,
    // How many written words it holds when `full`. It need not be a power of two.
    parameter int Depth = 16,
    // Whether the first of the narrow words is in the highest bits of the wide one (Xilinx), or in the lowest (Intel).
    parameter bit HighFirst = 1'b0,
    // Whether `out` shows the next word whenever there is one. Otherwise a word appears at the edge that reads it.
    parameter bit ShowAhead = 1'b0,
    // The reader learns of a write after `WriteDelay` more edges of the writer's clock and then `ReadStages` of its own.
    parameter int WriteDelay = 0, ReadStages = 0,
    // The writer learns of a read after `ReadDelay` more edges of the reader's clock and then `WriteStages` of its own.
    parameter int ReadDelay = 0, WriteStages = 0,
    // With one clock: whether a full FIFO takes a word at an edge that also reads one.
    parameter bit ReadMakesRoom = 1'b0,
    parameter bit AsynchronousReset = 1'b1,
    // `out` at the start and after a reset.
    parameter logic [ReadWidth-1:0] ResetValue = '0
) (
    input write_clock, read_clock,
    // Each clears its side, which then ignores requests. To empty the FIFO, there must be a time when both are clear.
    input write_reset, read_reset,
    input write, read,
    input [WriteWidth-1:0] in,
    // While it is empty, `out` keeps the last word read. `head` is whatever lies where the next read will be.
    output [ReadWidth-1:0] out, head,
    // The written words that are not yet wholly read, as the writer knows them.
    output [31:0] write_count,
    // The whole words that there are to read, as the reader knows them.
    output [31:0] read_count,
    // write_count >= Depth, and read_count == 0.
    output full, empty
);
  localparam int Narrow = WriteWidth < ReadWidth ? WriteWidth : ReadWidth;
  localparam int PerWrite = WriteWidth / Narrow, PerRead = ReadWidth / Narrow;
  localparam int Rows = 1 << $clog2((Depth + PerRead - 1) / PerRead);

  // These never wrap.
  logic [63:0] writes = '0, reads = '0;
  wire [63:0] writes_sent, writes_known, reads_sent, reads_known;
  panelsim_fifo_delay #(64, WriteDelay, AsynchronousReset) send_writes (write_clock, write_reset, writes, writes_sent);
  panelsim_fifo_delay #(64, ReadStages, AsynchronousReset) take_writes (read_clock, read_reset, writes_sent, writes_known);
  panelsim_fifo_delay #(64, ReadDelay, AsynchronousReset) send_reads (read_clock, read_reset, reads, reads_sent);
  panelsim_fifo_delay #(64, WriteStages, AsynchronousReset) take_reads (write_clock, write_reset, reads_sent, reads_known);
  // While only one side has been reset, the other may seem to be ahead of it.
  wire [63:0] freed = reads_known * PerRead / PerWrite, filled = writes_known * PerWrite / PerRead;
  assign write_count = writes > freed ? writes - freed : 0;
  assign read_count = filled > reads ? filled - reads : 0;
  assign full = write_count >= Depth;
  assign empty = read_count == 0;

  wire reading = read && !empty && !read_reset;
  wire writing = write && (!full || (ReadMakesRoom && reading)) && !write_reset;
  wire write_cleared = AsynchronousReset && write_reset, read_cleared = AsynchronousReset && read_reset;
  logic [ReadWidth-1:0] last = ResetValue;
  always @(posedge write_clock or posedge write_cleared)
    if (write_reset) writes <= '0;
    else if (writing) writes <= writes + 1;
  always @(posedge read_clock or posedge read_cleared)
    if (read_reset) {reads, last} <= {64'b0, ResetValue};
    else if (reading) {reads, last} <= {reads + 64'b1, head};
  assign out = ShowAhead && !empty ? head : last;

  // The place of a side's nth word, where a row has `share` of them.
  function automatic logic [31:0] address(logic [63:0] n, int share);
    return n / share % Rows * share + (HighFirst ? share - 1 - n % share : n % share);
  endfunction
  wire [WriteWidth-1:0] unused;
  panelsim_memory #(
      .Width(WriteWidth), .Depth(Rows * PerRead), .WriteWidthB(ReadWidth), .LatencyA(0), .LatencyB(0)
  ) words (
      .clock_a(write_clock), .enable_a(writing), .address_a(address(writes, PerRead)), .write_a(1'b1), .in_a(in),
      .load_a(1'b0), .reset_a(1'b0), .out_a(unused),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(address(reads, PerWrite)), .write_b(1'b0), .in_b({ReadWidth{1'b0}}),
      .load_b(1'b0), .reset_b(1'b0), .out_b(head)
  );
endmodule
