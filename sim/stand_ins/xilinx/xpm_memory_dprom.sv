// Xilinx's macro for a ROM with two ports (UG953).
`timescale 1ps / 1ps
module xpm_memory_dprom #(
    parameter int MEMORY_SIZE = 2048, parameter MEMORY_PRIMITIVE = "auto", parameter CLOCKING_MODE = "common_clock",
    parameter ECC_MODE = "no_ecc", parameter MEMORY_INIT_FILE = "none", parameter MEMORY_INIT_PARAM = "",
    parameter int USE_MEM_INIT = 1, parameter int USE_MEM_INIT_MMI = 0, parameter WAKEUP_TIME = "disable_sleep",
    parameter int AUTO_SLEEP_TIME = 0, parameter int MESSAGE_CONTROL = 0, parameter MEMORY_OPTIMIZATION = "true",
    parameter int CASCADE_HEIGHT = 0, parameter int SIM_ASSERT_CHK = 0, parameter int IGNORE_INIT_SYNTH = 0,
    parameter int READ_DATA_WIDTH_A = 32, parameter int ADDR_WIDTH_A = $clog2(MEMORY_SIZE / READ_DATA_WIDTH_A),
    parameter READ_RESET_VALUE_A = "0", parameter int READ_LATENCY_A = 2, parameter RST_MODE_A = "SYNC",
    parameter int READ_DATA_WIDTH_B = READ_DATA_WIDTH_A,
    parameter int ADDR_WIDTH_B = $clog2(MEMORY_SIZE / READ_DATA_WIDTH_B), parameter READ_RESET_VALUE_B = "0",
    parameter int READ_LATENCY_B = READ_LATENCY_A, parameter RST_MODE_B = "SYNC", parameter ECC_TYPE = "none",
    parameter ECC_BIT_RANGE = "7:0", parameter RAM_DECOMP = "auto", parameter int VERSION = 0
) (
    input sleep, clka, rsta, ena, regcea,
    input [ADDR_WIDTH_A-1:0] addra,
    input injectsbiterra, injectdbiterra,
    output [READ_DATA_WIDTH_A-1:0] douta,
    output sbiterra, dbiterra,
    input clkb, rstb, enb, regceb,
    input [ADDR_WIDTH_B-1:0] addrb,
    input injectsbiterrb, injectdbiterrb,
    output [READ_DATA_WIDTH_B-1:0] doutb,
    output sbiterrb, dbiterrb
);
  localparam WRITE_DATA_WIDTH_A = READ_DATA_WIDTH_A, BYTE_WRITE_WIDTH_A = WRITE_DATA_WIDTH_A, WRITE_MODE_A = "read_first",
      WRITE_DATA_WIDTH_B = READ_DATA_WIDTH_B, BYTE_WRITE_WIDTH_B = READ_DATA_WIDTH_B, WRITE_MODE_B = "read_first";
  wire wea = 1'b0, web = 1'b0;
  wire [WRITE_DATA_WIDTH_A-1:0] dina = '0;
  wire [WRITE_DATA_WIDTH_B-1:0] dinb = '0;
  `include "panelsim_xpm_memory.svh"
endmodule
