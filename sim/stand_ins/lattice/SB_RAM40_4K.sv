// Lattice iCE40 block RAM of 4 Kbit.
`timescale 1ps / 1ps
module SB_RAM40_4K #(
    parameter WRITE_MODE = 0, READ_MODE = 0,
    parameter INIT_0 = 0, INIT_1 = 0, INIT_2 = 0, INIT_3 = 0, INIT_4 = 0, INIT_5 = 0, INIT_6 = 0, INIT_7 = 0,
    parameter INIT_8 = 0, INIT_9 = 0, INIT_A = 0, INIT_B = 0, INIT_C = 0, INIT_D = 0, INIT_E = 0, INIT_F = 0,
    parameter INIT_FILE = ""
) (
    output [15:0] RDATA,
    input RCLK,
    input tri1 RCLKE,
    input RE,
    input [10:0] RADDR,
    input WCLK,
    input tri1 WCLKE,
    input WE,
    input [10:0] WADDR,
    input [15:0] MASK, WDATA
);
  wire read_clock = RCLK, write_clock = WCLK;
  `include "panelsim_ice40_ram.svh"
endmodule
