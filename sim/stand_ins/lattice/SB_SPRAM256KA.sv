// Lattice iCE40 UltraPlus RAM of 16384 words with one port. Where DATAOUT is undefined, after a write and in standby,
// it keeps its value. POWEROFF is active low.
`timescale 1ps / 1ps
module SB_SPRAM256KA (
    input [13:0] ADDRESS,
    input [15:0] DATAIN,
    input [3:0] MASKWREN,
    input WREN, CHIPSELECT, CLOCK, STANDBY, SLEEP,
    input tri1 POWEROFF,
    output [15:0] DATAOUT
);
  always @(negedge POWEROFF)
    if ($time > 1_000_000) $fatal(1, "SB_SPRAM256KA's stand-in does not model the loss of its contents; hold POWEROFF high");

  wire off = SLEEP || !POWEROFF;
  wire [15:0] out_b;
  panelsim_memory #(.Width(16), .Depth(16384), .LanesA(4), .AsynchronousResetA(1'b1)) memory (
      .clock_a(CLOCK), .enable_a(CHIPSELECT && !STANDBY && !off), .address_a(32'(ADDRESS)), .in_a(DATAIN),
      .write_a(WREN ? MASKWREN : '0), .load_a(!WREN), .reset_a(off), .out_a(DATAOUT),
      .clock_b(1'b0), .enable_b(1'b0), .address_b('0), .write_b(1'b0), .in_b('0), .load_b(1'b0), .reset_b(1'b0), .out_b
  );
endmodule
