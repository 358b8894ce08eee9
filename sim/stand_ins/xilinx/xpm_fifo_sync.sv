// Xilinx's macro for a FIFO with one clock (UG953).
`timescale 1ps / 1ps
module xpm_fifo_sync #(
    parameter FIFO_MEMORY_TYPE = "auto", parameter ECC_MODE = "no_ecc", parameter int SIM_ASSERT_CHK = 0,
    parameter int CASCADE_HEIGHT = 0, parameter int FIFO_WRITE_DEPTH = 2048, parameter int WRITE_DATA_WIDTH = 32,
    parameter int WR_DATA_COUNT_WIDTH = 1, parameter int PROG_FULL_THRESH = 10, parameter int FULL_RESET_VALUE = 0,
    parameter USE_ADV_FEATURES = "0707", parameter READ_MODE = "std", parameter int FIFO_READ_LATENCY = 1,
    parameter int READ_DATA_WIDTH = WRITE_DATA_WIDTH, parameter int RD_DATA_COUNT_WIDTH = 1,
    parameter int PROG_EMPTY_THRESH = 10, parameter DOUT_RESET_VALUE = "0", parameter WAKEUP_TIME = 0,
    parameter EN_SIM_ASSERT_ERR = "warning", parameter int VERSION = 0
) (
    input sleep, rst, wr_clk, wr_en,
    input [WRITE_DATA_WIDTH-1:0] din,
    output full, prog_full,
    output [WR_DATA_COUNT_WIDTH-1:0] wr_data_count,
    output overflow, wr_rst_busy, almost_full, wr_ack,
    input rd_en,
    output [READ_DATA_WIDTH-1:0] dout,
    output empty, prog_empty,
    output [RD_DATA_COUNT_WIDTH-1:0] rd_data_count,
    output underflow, rd_rst_busy, almost_empty, data_valid,
    input injectsbiterr, injectdbiterr,
    output sbiterr, dbiterr
);
  localparam bit Common = 1'b1;
  localparam int RELATED_CLOCKS = 0, CDC_SYNC_STAGES = 2;
  // A reset lasts for three clocks from the last that sees it.
  logic [1:0] left = '0;
  wire rd_clk = wr_clk, write_reset = left != 0, read_reset = write_reset;
  `include "panelsim_xpm_fifo.svh"
  always @(posedge wr_clk) left <= rst || starting[1] ? 2'd3 : left - 2'(write_reset);
endmodule
