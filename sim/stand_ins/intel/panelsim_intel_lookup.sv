// A memory that is written at an edge and read without one, with the registers that may come before and after that.
`timescale 1ps / 1ps
module panelsim_intel_lookup #(
    parameter int Width = 1, Depth = 1, Lanes = 1,
    parameter File = "",
    parameter bit AddressRegistered = 1'b1, OutRegistered = 1'b1
) (
    input write_clock,
    input [Lanes-1:0] write,
    input [31:0] write_address,
    input [Width-1:0] in,
    input address_clock, address_enable, address_clear,
    input [31:0] read_address,
    input out_clock, out_enable, out_clear,
    output [Width-1:0] out
);
  wire [31:0] address, unused_address;
  wire [Width-1:0] read, unused_read, unused_out;
  panelsim_intel_register #(32, AddressRegistered) address_register (
      address_clock, address_enable, address_clear, read_address, address, unused_address
  );
  panelsim_memory #(
      .Width(Width), .Depth(Depth), .File(File), .LanesA(Lanes), .LatencyA(0), .LatencyB(0)
  ) words (
      .clock_a(write_clock), .enable_a(1'b1), .address_a(write_address), .write_a(write), .in_a(in), .load_a(1'b0),
      .reset_a(1'b0), .out_a(unused_read),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(address), .write_b(1'b0), .in_b(in), .load_b(1'b0), .reset_b(1'b0),
      .out_b(read)
  );
  panelsim_intel_register #(Width, OutRegistered) out_register (out_clock, out_enable, out_clear, read, out, unused_out);
endmodule
