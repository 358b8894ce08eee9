// The body of dcfifo and dcfifo_mixed_widths, as Quartus builds them for Cyclone II, Stratix II and all since.
`include "panelsim_intel_fifo.svh"
localparam bit Related = !`PANELSIM_IS(clocks_are_synchronized, "FALSE");
// Any other FIFO in logic cells is of an older kind, whose flags come at other times.
`PANELSIM_MODELLED(use_eab, InBlockRam || lpm_width != lpm_width_r || (lpm_numwords < 16 && !Related))
localparam int Depth = 1 << (lpm_widthu - int'(`PANELSIM_IS(add_usedw_msb_bit, "ON")));
localparam bit WriterWaits = `PANELSIM_IS(write_aclr_synch, "ON"), ReaderWaits = `PANELSIM_IS(read_aclr_synch, "ON");

// Two of the registers that a delaypipe counts are not synchronisers. 0 leaves the choice to Quartus.
function automatic int stages(int delaypipe);
  return delaypipe > 3 ? delaypipe - 2 : delaypipe == 0 && !Related ? 2 : 1;
endfunction

// A side may be told to stay in reset for two of its edges after aclr.
logic [1:0] writer_clear = '1, reader_clear = '1;
always @(posedge wrclk or posedge aclr) writer_clear <= aclr ? '1 : writer_clear << 1;
always @(posedge rdclk or posedge aclr) reader_clear <= aclr ? '1 : reader_clear << 1;
wire writer_held = WriterWaits && writer_clear[1], reader_held = ReaderWaits && reader_clear[1];

wire [31:0] write_count, read_count;
wire [lpm_width_r-1:0] last, head;
wire full, empty;
panelsim_fifo #(
    .WriteWidth(lpm_width), .ReadWidth(lpm_width_r), .Depth(Depth), .WriteDelay(1),
    .ReadStages(stages(rdsync_delaypipe)), .WriteStages(stages(wrsync_delaypipe))
) fifo (
    .write_clock(wrclk), .read_clock(rdclk), .write_reset(aclr), .read_reset(aclr), .write(wrreq && !writer_held),
    .read(rdreq && !reader_held), .in(data), .out(last), .head(head), .write_count(write_count),
    .read_count(read_count), .full(full), .empty(empty)
);
assign q = ShowAhead ? head : last;
assign wrfull = full || writer_held;
assign rdempty = empty || reader_held;
assign wrempty = write_count < (lpm_width_r + lpm_width - 1) / lpm_width;
assign rdfull = read_count >= longint'(Depth) * lpm_width / lpm_width_r;
panelsim_fifo_delay #(lpm_widthu, delay_wrusedw < 2 ? delay_wrusedw : 2) write_used (
    wrclk, aclr, lpm_widthu'(write_count), wrusedw
);
panelsim_fifo_delay #(lpm_widthu_r, delay_rdusedw < 2 ? delay_rdusedw : 2) read_used (
    rdclk, aclr, lpm_widthu_r'(read_count), rdusedw
);
assign write_clock = wrclk, read_clock = rdclk;
assign overflows = wrreq && full && !aclr;
assign underflows = rdreq && empty && !aclr && !reader_held;
