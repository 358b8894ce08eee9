// Intel FIFO with one clock.
`timescale 1ps / 1ps
module scfifo #(
    parameter lpm_width = 1, lpm_widthu = 1, lpm_numwords = 2, lpm_showahead = "OFF", lpm_type = "scfifo",
    parameter lpm_hint = "UNUSED", intended_device_family = "", underflow_checking = "ON", overflow_checking = "ON",
    parameter allow_rwcycle_when_full = "OFF", use_eab = "ON", add_ram_output_register = "OFF", almost_full_value = 0,
    parameter almost_empty_value = 0, maximum_depth = 0, enable_ecc = "FALSE", ram_block_type = "AUTO"
) (
    input [lpm_width-1:0] data,
    input clock, wrreq, rdreq, aclr, sclr,
    output [lpm_width-1:0] q,
    output [1:0] eccstatus,
    output [lpm_widthu-1:0] usedw,
    output full, empty, almost_full, almost_empty
);
  `include "panelsim_intel_fifo.svh"
  `PANELSIM_OPTION(add_ram_output_register, "ON, OFF")
  localparam bit ReadMakesRoom = `PANELSIM_IS(allow_rwcycle_when_full, "ON");
  // A word needs an edge to come out of a block RAM ahead of its read, and one for the register after that.
  localparam int Stages = InBlockRam ? int'(ShowAhead) + int'(`PANELSIM_IS(add_ram_output_register, "ON")) : 0;

  // sclr becomes a clear that lasts for an instant after its edge.
  logic clearing = 1'b0;
  always @(posedge clock or posedge clearing) clearing <= sclr && !clearing;

  wire [31:0] count, unused_count;
  wire [lpm_width-1:0] unused_head;
  panelsim_fifo #(
      .WriteWidth(lpm_width), .Depth(lpm_numwords), .ShowAhead(ShowAhead), .ReadStages(Stages),
      .ReadMakesRoom(ReadMakesRoom)
  ) fifo (
      .write_clock(clock), .read_clock(clock), .write_reset(aclr || clearing), .read_reset(aclr || clearing),
      .write(wrreq), .read(rdreq), .in(data), .out(q), .head(unused_head), .write_count(count),
      .read_count(unused_count), .full(full), .empty(empty)
  );
  assign usedw = count;
  assign almost_full = int'(count) >= almost_full_value;
  assign almost_empty = int'(count) < almost_empty_value;
  assign write_clock = clock, read_clock = clock;
  assign overflows = wrreq && full && !(ReadMakesRoom && rdreq) && !aclr && !sclr;
  assign underflows = rdreq && empty && !aclr && !sclr;
endmodule
