// What Xilinx's FIFO Generator (PG057) and XPM FIFOs (UG953) share: the flags, and the two registers that make a
// first word fall through. Resets and counts differ between them, and are left to each.
`timescale 1ps / 1ps
module panelsim_xilinx_fifo #(
    parameter int WriteWidth = 8, ReadWidth = WriteWidth, Depth = 16,
    // With two clocks, a side's count passes `Launch` registers of its own clock and `Arrive` of the other's.
    parameter bit Common = 1'b1,
    parameter int Launch = 0, Arrive = 0,
    // Whether the first of the narrow words is in the highest bits of the wide one.
    parameter bit HighFirst = 1'b0,
    parameter bit FallThrough = 1'b0,
    // The clocks from a read to its word, if that does not fall through.
    parameter int Latency = 1,
    parameter bit AsynchronousReset = 1'b0, ResetsOut = 1'b1,
    parameter logic [ReadWidth-1:0] ResetValue = '0
) (
    input write_clock, read_clock, write_reset, read_reset,
    // With the first, writes are refused. With the second, so they are, and all three full flags are set.
    input refuse, seem_full,
    input wr_en, rd_en,
    input [WriteWidth-1:0] din,
    // The thresholds as the user gives them, which count the words that have fallen through.
    input [31:0] full_assert, full_negate, empty_assert, empty_negate,
    output [ReadWidth-1:0] dout,
    output full, almost_full, prog_full, empty, almost_empty, prog_empty, valid,
    // Whether the next edge puts a word into the memory, and takes one from it.
    output storing, fetching,
    // The words in the memory as each side knows them, and those that have fallen through.
    output [31:0] write_count, read_count,
    output [1:0] ahead
);
  // With two clocks, one place stays free.
  localparam int Room = Common ? Depth : Depth - 1;
  wire no_room, no_words;
  wire [ReadWidth-1:0] head, unused;
  panelsim_fifo #(
      .WriteWidth(WriteWidth), .ReadWidth(ReadWidth), .Depth(Room), .HighFirst(HighFirst), .WriteDelay(Launch),
      .ReadStages(Arrive), .ReadDelay(Launch), .WriteStages(Arrive), .AsynchronousReset(AsynchronousReset)
  ) panelsim_queue (
      .write_clock, .read_clock, .write_reset, .read_reset, .write(storing), .read(fetching), .in(din), .out(unused),
      .head, .write_count, .read_count, .full(no_room), .empty(no_words)
  );
  wire write_cleared = AsynchronousReset && write_reset, read_cleared = AsynchronousReset && read_reset;
  assign full = no_room || seem_full;
  assign storing = wr_en && !full && !refuse && !write_reset;

  // Register s of the read path takes a word when `load[s]`, and `filled[s]` says that it has a new one.
  localparam int Registers = FallThrough ? 2 : Latency > 0 ? Latency : 1;
  logic [Registers-1:0] filled = '0;
  wire [Registers-1:0] load, stays;
  if (FallThrough) begin : g_falling
    assign stays = {filled[1] && !rd_en, &filled && !rd_en};
    assign load = {filled[0] && !stays[1], fetching};
    assign fetching = !no_words && !stays[0];
  end else begin : g_standard
    assign stays = '0;
    assign load = Registers'({filled, fetching});
    assign fetching = !no_words && rd_en;
  end
  always @(posedge read_clock or posedge read_cleared) filled <= read_reset ? '0 : load | stays;
  for (genvar s = 0; s < Registers; s++) begin : g_register
    logic [ReadWidth-1:0] q = ResetValue;
    always @(posedge read_clock)
      if (read_reset) q <= ResetsOut ? ResetValue : q;
      else if (load[s]) q <= s == 0 ? head : g_register[s > 0 ? s - 1 : 0].q;
  end
  assign dout = !FallThrough && Latency == 0 ? head : g_register[Registers-1].q;
  assign valid = filled[Registers-1] && (FallThrough || Latency > 0);
  assign ahead = FallThrough ? 2'(filled[0]) + 2'(filled[Registers-1]) : 2'd0;
  assign empty = FallThrough ? !valid : no_words;

  // With two clocks, the lesser flags keep still while `full` or `empty` is set. With one clock and two widths, the
  // programmable flags are a clock later.
  localparam bit Late = Common && WriteWidth != ReadWidth;
  localparam int AheadRead = FallThrough ? 2 : 0;
  localparam int AheadWritten = AheadRead * (ReadWidth > WriteWidth ? ReadWidth / WriteWidth : 1);
  logic was_full = 1'b0, high = 1'b0, had_none = 1'b1, low = 1'b1;
  logic [31:0] last_write_count = '0, last_read_count = '0;
  wire [31:0] written = (Late ? last_write_count : write_count) + AheadWritten;
  wire [31:0] readable = (Late ? last_read_count : read_count) + AheadRead;
  always @(posedge write_clock or posedge write_cleared)
    if (write_reset) {was_full, high, last_write_count} <= '0;
    else begin
      was_full <= no_room && !Common;
      if (!no_room) last_write_count <= write_count;
      if (!no_room || (Common && !Late)) high <= written >= full_assert || (high && written >= full_negate);
    end
  always @(posedge read_clock or posedge read_cleared)
    if (read_reset) {had_none, low, last_read_count} <= {2'b11, 32'd0};
    else begin
      {had_none, last_read_count} <= {no_words, read_count};
      if (Common || !empty) low <= readable <= empty_assert || (low && readable <= empty_negate);
    end
  assign almost_full = write_count >= Room - 1 || was_full || seem_full;
  assign almost_empty = FallThrough ? ahead != 2 : read_count <= 1 || (had_none && !Common);
  assign {prog_full, prog_empty} = {high || seem_full, low};
endmodule
