// Xilinx's macro for a FIFO with two clocks (UG953).
`timescale 1ps / 1ps
module xpm_fifo_async #(
    parameter FIFO_MEMORY_TYPE = "auto", parameter ECC_MODE = "no_ecc", parameter int RELATED_CLOCKS = 0,
    parameter int SIM_ASSERT_CHK = 0, parameter int CASCADE_HEIGHT = 0, parameter int FIFO_WRITE_DEPTH = 2048,
    parameter int WRITE_DATA_WIDTH = 32, parameter int WR_DATA_COUNT_WIDTH = 1, parameter int PROG_FULL_THRESH = 10,
    parameter int FULL_RESET_VALUE = 0, parameter USE_ADV_FEATURES = "0707", parameter READ_MODE = "std",
    parameter int FIFO_READ_LATENCY = 1, parameter int READ_DATA_WIDTH = WRITE_DATA_WIDTH,
    parameter int RD_DATA_COUNT_WIDTH = 1, parameter int PROG_EMPTY_THRESH = 10, parameter DOUT_RESET_VALUE = "0",
    parameter int CDC_SYNC_STAGES = 2, parameter WAKEUP_TIME = 0, parameter EN_SIM_ASSERT_ERR = "warning",
    parameter int VERSION = 0
) (
    input sleep, rst, wr_clk, wr_en,
    input [WRITE_DATA_WIDTH-1:0] din,
    output full, prog_full,
    output [WR_DATA_COUNT_WIDTH-1:0] wr_data_count,
    output overflow, wr_rst_busy, almost_full, wr_ack,
    input rd_clk, rd_en,
    output [READ_DATA_WIDTH-1:0] dout,
    output empty, prog_empty,
    output [RD_DATA_COUNT_WIDTH-1:0] rd_data_count,
    output underflow, rd_rst_busy, almost_empty, data_valid,
    input injectsbiterr, injectdbiterr,
    output sbiterr, dbiterr
);
  localparam bit Common = 1'b0;
  logic write_reset = 1'b0, read_reset = 1'b0;
  `include "panelsim_xpm_fifo.svh"

  // The writer asks the reader to reset, waits until it has, withdraws, and waits until it is done; then all that again.
  localparam logic [2:0] Idle = 0, Asking = 1, Withdrawn = 2, Again = 4;
  logic [2:0] step = Idle;
  logic asking = 1'b0, had_heard = 1'b0;
  wire heard, echo;
  panelsim_fifo_delay #(1, CDC_SYNC_STAGES, 1'b0) there (rd_clk, 1'b0, asking, heard);
  panelsim_fifo_delay #(1, CDC_SYNC_STAGES, 1'b0) back (wr_clk, 1'b0, read_reset, echo);
  wire wanted = rst || starting[1];
  wire waiting = step == Idle || (step % Again == Asking && !echo) || (step % Again == Withdrawn && echo);
  always @(posedge wr_clk) begin
    step <= wanted ? Asking : step + 3'(!waiting);
    asking <= step == Idle ? wanted : step % Again == Asking || step == Again;
    write_reset <= wanted || step != Idle;
  end
  always @(posedge rd_clk) {had_heard, read_reset} <= {heard, heard || had_heard};
endmodule
