// Xilinx's ODDR and Gowin's have one name, so this has the ports of both, Xilinx's first. Gowin's is two clocks late.
`timescale 1ps / 1ps
module ODDR #(
    parameter DDR_CLK_EDGE = "OPPOSITE_EDGE", SRTYPE = "SYNC",
    parameter bit INIT = 1'b0, parameter bit IS_C_INVERTED = 1'b0, parameter bit IS_D1_INVERTED = 1'b0,
    parameter bit IS_D2_INVERTED = 1'b0, parameter bit TXCLK_POL = 1'b0
) (
    output Q,
    input C,
    input tri1 CE,
    input D1, D2, R, S, CLK, D0, TX,
    output Q0, Q1
);
  panelsim_ddr #(.Together(DDR_CLK_EDGE == "SAME_EDGE"), .Asynchronous(SRTYPE == "ASYNC"), .Initial(INIT)) xilinx (
      .clock(C ^ IS_C_INVERTED), .enable(CE), .clear(R), .preset(S), .first(D1 ^ IS_D1_INVERTED),
      .second(D2 ^ IS_D2_INVERTED), .out(Q)
  );

  logic [2:0] early = {3{INIT}};
  logic [2:0] late = {3{INIT}};
  logic tx_falling = INIT, tx_rising = INIT;
  always @(posedge CLK) {tx_rising, late, early} <= {tx_falling, early, TX, D1, D0};
  always @(negedge CLK) tx_falling <= late[2];
  panelsim_ddr #(.Initial(INIT)) gowin (
      .clock(CLK), .enable(1'b1), .clear(1'b0), .preset(1'b0), .first(late[0]), .second(late[1]), .out(Q0)
  );
  assign Q1 = TXCLK_POL ? tx_falling : tx_rising;
endmodule
