// Intel shift register in a block RAM, as for the lines of an image filter. The first tap is in the lowest bits.
`timescale 1ps / 1ps
module altshift_taps #(
    parameter number_of_taps = 4, tap_distance = 3, width = 8, power_up_state = "CLEARED",
    parameter lpm_type = "altshift_taps", intended_device_family = "", lpm_hint = "UNUSED"
) (
    input [width-1:0] shiftin,
    input clock,
    input tri1 clken,
    input aclr, sclr,
    output [width-1:0] shiftout,
    output [width*number_of_taps-1:0] taps
);
  `include "panelsim_intel_memory.svh"
  `PANELSIM_MODELLED(tap_distance, tap_distance >= 2)
  // The register that reads the memory is the last stage of each tap.
  localparam int Width = width * number_of_taps, Depth = tap_distance >= 2 ? tap_distance - 1 : 1;

  // After a clear, what the memory holds counts as 0 until it has been gone through once.
  wire cleared = sclr && clken;
  int at = 0;
  logic filled = 1'b0, shown = 1'b0;
  always @(posedge clock or posedge aclr)
    if (aclr || cleared) {at, filled, shown} <= '0;
    else if (clken) {at, filled, shown} <= {at == Depth - 1 ? 0 : at + 1, filled || at == Depth - 1, filled};

  wire [Width-1:0] read, unused;
  panelsim_memory #(
      .Width(Width), .Depth(Depth)
  ) words (
      .clock_a(clock), .enable_a(clken), .address_a(at), .write_a(1'b1), .in_a(Width'({taps, shiftin})), .load_a(1'b1),
      .reset_a(1'b0), .out_a(read),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(0), .write_b(1'b0), .in_b({Width{1'b0}}), .load_b(1'b0),
      .reset_b(1'b0), .out_b(unused)
  );
  assign taps = shown ? read : '0;
  assign shiftout = taps[Width-1-:width];
endmodule
