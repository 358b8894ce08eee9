// One bit of a Gowin carry chain. It passes the carry on, or else gives its own.
`timescale 1ps / 1ps
module ALU #(
    parameter ALU_MODE = 0
) (
    output SUM, COUT,
    input I0, I1, I3, CIN
);
  `include "panelsim_settings.svh"
  // The limits are those of Gowin's simulation library, prim_sim.v.
  `PANELSIM_WHOLE(ALU_MODE, 0, 9)

  // In the order of ALU_MODE: ADD, SUB, ADDSUB, NE, GE, LE, CUP, CDN, CUPCDN, MULT.
  wire same = I0 == I1;
  wire [9:0] passes = {<<{!same, same, same ^ I3, same, same, same, I0, !I0, I0 == I3, I0 && I1}};
  wire [9:0] own = {<<{I0, I0, I0, 1'b1, I0, I1, 1'b0, 1'b1, I0, 1'b0}};
  localparam logic [3:0] Mode = 4'(int'(ALU_MODE) % 10);
  assign SUM  = passes[Mode] ^ CIN;
  assign COUT = passes[Mode] ? CIN : own[Mode];
endmodule
