// Xilinx's macro for a RAM that port A writes and port B reads (UG953).
`timescale 1ps / 1ps
module xpm_memory_sdpram #(
    parameter int MEMORY_SIZE = 2048, parameter MEMORY_PRIMITIVE = "auto", parameter CLOCKING_MODE = "common_clock",
    parameter ECC_MODE = "no_ecc", parameter MEMORY_INIT_FILE = "none", parameter MEMORY_INIT_PARAM = "",
    parameter int USE_MEM_INIT = 1, parameter int USE_MEM_INIT_MMI = 0, parameter WAKEUP_TIME = "disable_sleep",
    parameter int AUTO_SLEEP_TIME = 0, parameter int MESSAGE_CONTROL = 0, parameter int USE_EMBEDDED_CONSTRAINT = 0,
    parameter MEMORY_OPTIMIZATION = "true", parameter int CASCADE_HEIGHT = 0, parameter int SIM_ASSERT_CHK = 0,
    parameter int WRITE_PROTECT = 1, parameter int IGNORE_INIT_SYNTH = 0, parameter int WRITE_DATA_WIDTH_A = 32,
    parameter int BYTE_WRITE_WIDTH_A = WRITE_DATA_WIDTH_A,
    parameter int ADDR_WIDTH_A = $clog2(MEMORY_SIZE / WRITE_DATA_WIDTH_A), parameter RST_MODE_A = "SYNC",
    parameter int READ_DATA_WIDTH_B = WRITE_DATA_WIDTH_A,
    parameter int ADDR_WIDTH_B = $clog2(MEMORY_SIZE / READ_DATA_WIDTH_B), parameter READ_RESET_VALUE_B = "0",
    parameter int READ_LATENCY_B = 2, parameter WRITE_MODE_B = "no_change", parameter RST_MODE_B = "SYNC",
    parameter ECC_TYPE = "none", parameter ECC_BIT_RANGE = "7:0", parameter RAM_DECOMP = "auto",
    parameter int VERSION = 0
) (
    input sleep, clka, ena,
    input [WRITE_DATA_WIDTH_A/BYTE_WRITE_WIDTH_A-1:0] wea,
    input [ADDR_WIDTH_A-1:0] addra,
    input [WRITE_DATA_WIDTH_A-1:0] dina,
    input injectsbiterra, injectdbiterra, clkb, rstb, enb, regceb,
    input [ADDR_WIDTH_B-1:0] addrb,
    output [READ_DATA_WIDTH_B-1:0] doutb,
    output sbiterrb, dbiterrb
);
  localparam READ_DATA_WIDTH_A = WRITE_DATA_WIDTH_A, READ_RESET_VALUE_A = "0", READ_LATENCY_A = 0,
      WRITE_MODE_A = "read_first", WRITE_DATA_WIDTH_B = READ_DATA_WIDTH_B, BYTE_WRITE_WIDTH_B = READ_DATA_WIDTH_B;
  wire rsta = 1'b0, regcea = 1'b0, web = 1'b0, sbiterra, dbiterra;
  wire [READ_DATA_WIDTH_A-1:0] douta;
  wire [WRITE_DATA_WIDTH_B-1:0] dinb = '0;
  `include "panelsim_xpm_memory.svh"
endmodule
