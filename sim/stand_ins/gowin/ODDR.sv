// Gowin output register for both edges. D0 comes first, two clocks late. Q1 is TX, for a buffer's enable.
`timescale 1ps / 1ps
module ODDR #(
    parameter TXCLK_POL = 1'b0, INIT = 1'b0
) (
    output Q0, Q1,
    input D0, D1, TX, CLK
);
  `include "panelsim_settings.svh"
  // The limits are those of Gowin's simulation library, prim_sim.v.
  `PANELSIM_AMONG(TXCLK_POL, "0, 1")
  `PANELSIM_AMONG(INIT, "0, 1")

  localparam bit Initial = INIT != 0;
  logic [2:0] early = {3{Initial}};
  logic [2:0] late = {3{Initial}};
  logic tx_falling = Initial, tx_rising = Initial;
  always @(posedge CLK) {tx_rising, late, early} <= {tx_falling, early, TX, D1, D0};
  always @(negedge CLK) tx_falling <= late[2];
  panelsim_ddr #(.Initial(Initial)) ddr (
      .clock(CLK), .enable(1'b1), .clear(1'b0), .preset(1'b0), .first(late[0]), .second(late[1]), .out(Q0)
  );
  assign Q1 = TXCLK_POL != 0 ? tx_falling : tx_rising;
endmodule
