// A Gowin block memory of 2048 bytes. An address counts as if words had one bit, so a wider word ignores its low bits.
// In a word of several bytes those enable the writing of each. A port's settings are Gowin's: the write mode is 0 to
// keep the output, 1 for the new word and 2 for the old one, and the read mode is 1 for a second register.
`timescale 1ps / 1ps
module panelsim_gowin_ram #(
    parameter int Byte = 8,
    parameter logic [2048*Byte-1:0] Init = 0,
    parameter bit Asynchronous = 1'b0,
    parameter int WidthA = Byte, WriteModeA = 0, ReadModeA = 0,
    parameter int WidthB = WidthA, WriteModeB = 0, ReadModeB = 0
) (
    input clock_a, enable_a, write_a, load_a, reset_a, clock_b, enable_b, write_b, load_b, reset_b,
    input [13:0] address_a, address_b,
    input [35:0] in_a, in_b,
    output [35:0] out_a, out_b
);
  // An illegal setting is refused by the primitive, and must not fail here first.
  function automatic int legal(int width);
    return width > 0 && 4 * Byte % width == 0 && (Byte == 8 || width % Byte == 0) ? width : Byte;
  endfunction
  localparam int A = legal(WidthA), B = legal(WidthB);
  localparam int LanesA = (A + Byte - 1) / Byte, LanesB = (B + Byte - 1) / Byte;
  localparam int LatencyA = ReadModeA == 1 ? 2 : 1, LatencyB = ReadModeB == 1 ? 2 : 1;

  wire [A-1:0] word_a;
  wire [B-1:0] word_b;
  panelsim_memory #(
      .Width(Byte), .Depth(2048), .InitBits(2048 * Byte), .Init(Init),
      .WriteWidthA(A), .LanesA(LanesA), .ModeA(WriteModeA == 1 ? "WRITE_FIRST" : "READ_FIRST"), .LatencyA(LatencyA),
      .WriteWidthB(B), .LanesB(LanesB), .ModeB(WriteModeB == 1 ? "WRITE_FIRST" : "READ_FIRST"), .LatencyB(LatencyB),
      .AsynchronousResetA(Asynchronous), .AsynchronousResetB(Asynchronous)
  ) memory (
      .clock_a, .enable_a, .address_a(32'(address_a) / (8 * A / Byte)), .in_a(in_a[A-1:0]), .out_a(word_a),
      .write_a({LanesA{write_a}} & (LanesA > 1 ? address_a[LanesA-1:0] : '1)), .reset_a({LatencyA{reset_a}}),
      .load_a(LatencyA'({load_a, !write_a || WriteModeA != 0})),
      .clock_b, .enable_b, .address_b(32'(address_b) / (8 * B / Byte)), .in_b(in_b[B-1:0]), .out_b(word_b),
      .write_b({LanesB{write_b}} & (LanesB > 1 ? address_b[LanesB-1:0] : '1)), .reset_b({LatencyB{reset_b}}),
      .load_b(LatencyB'({load_b, !write_b || WriteModeB != 0}))
  );
  assign {out_a, out_b} = {36'(word_a), 36'(word_b)};
endmodule
