// A memory of one bit's width that is read without a clock, at two addresses. It is written at the first.
`timescale 1ps / 1ps
module panelsim_lut_ram #(
    parameter int AddressBits = 4,
    parameter logic [2**AddressBits-1:0] Init = '0
) (
    input clock, write, in,
    input [AddressBits-1:0] address, other_address,
    output out, other_out
);
  localparam int Depth = 2 ** AddressBits;
  panelsim_memory #(.Width(1), .Depth(Depth), .InitBits(Depth), .Init(Init), .LatencyA(0), .LatencyB(0)) memory (
      .clock_a(clock), .enable_a(1'b1), .address_a(32'(address)), .write_a(write), .in_a(in), .out_a(out),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(32'(other_address)), .write_b(1'b0), .in_b(1'b0), .out_b(other_out),
      .load_a(1'b0), .reset_a(1'b0), .load_b(1'b0), .reset_b(1'b0)
  );
endmodule
