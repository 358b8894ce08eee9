// Xilinx Spartan-6 buffer from a PLL to the I/O clock. Its strobe is high for one cycle in the middle of GCLK's, or
// counts freely if ENABLE_SYNC is FALSE.
`timescale 1ps / 1ps
module BUFPLL #(
    parameter DIVIDE = 1, ENABLE_SYNC = "TRUE"
) (
    output IOCLK, LOCK, SERDESSTROBE,
    input GCLK, LOCKED, PLLIN
);
  `include "panelsim_settings.svh"
  // The limits, and the timing, are those of Xilinx's model, unisims/BUFPLL.v.
  `PANELSIM_WHOLE(DIVIDE, 1, 8)
  `PANELSIM_FLAG(ENABLE_SYNC)

  localparam int Divide = int'(DIVIDE), Long = 8;
  if (`PANELSIM_TRUE(ENABLE_SYNC) && Divide > 1) begin : g_synchronous
    logic turn = 1'b0, seen = 1'b0;
    int count = Long;
    wire [31:0] since_gclk = seen != turn ? 0 : count;
    always @(posedge GCLK) if (LOCKED) turn <= !turn;
    always @(posedge PLLIN) {seen, count} <= {turn, since_gclk < Long ? since_gclk + 32'd1 : since_gclk};
    assign SERDESSTROBE = since_gclk == (Divide - 1) / 2;
  end else begin : g_free
    wire out;
    panelsim_io_divider #(.Divide(Divide)) divider (.source(PLLIN), .other(1'b0), .out, .strobe(SERDESSTROBE));
  end
  assign {IOCLK, LOCK} = {PLLIN, LOCKED};
endmodule
