// Xilinx 7 series serialiser. D1 is sent first; its delay is taken to be one CLKDIV cycle. A slave hands D3 and D4 to
// its master, for ten bits. TQ follows T1 at once.
`timescale 1ps / 1ps
module OSERDESE2 #(
    parameter DATA_RATE_OQ = "DDR", DATA_RATE_TQ = "DDR", DATA_WIDTH = 4, TRISTATE_WIDTH = 4, SERDES_MODE = "MASTER",
    parameter INIT_OQ = 1'b0, INIT_TQ = 1'b0, SRVAL_OQ = 1'b0, SRVAL_TQ = 1'b0,
    parameter TBYTE_CTL = "FALSE", TBYTE_SRC = "FALSE",
    parameter bit IS_CLK_INVERTED = 1'b0, parameter bit IS_CLKDIV_INVERTED = 1'b0,
    parameter bit IS_D1_INVERTED = 1'b0, parameter bit IS_D2_INVERTED = 1'b0, parameter bit IS_D3_INVERTED = 1'b0,
    parameter bit IS_D4_INVERTED = 1'b0,
    parameter bit IS_D5_INVERTED = 1'b0, parameter bit IS_D6_INVERTED = 1'b0, parameter bit IS_D7_INVERTED = 1'b0,
    parameter bit IS_D8_INVERTED = 1'b0,
    parameter bit IS_T1_INVERTED = 1'b0, parameter bit IS_T2_INVERTED = 1'b0, parameter bit IS_T3_INVERTED = 1'b0,
    parameter bit IS_T4_INVERTED = 1'b0
) (
    input CLK, CLKDIV, RST, D1, D2, D3, D4, D5, D6, D7, D8, SHIFTIN1, SHIFTIN2, T1, T2, T3, T4, TBYTEIN, TCE,
    input tri1 OCE,
    output OQ, OFB, TQ, TFB, SHIFTOUT1, SHIFTOUT2, TBYTEOUT
);
  if (DATA_WIDTH > 10) $error("panelsim: the stand-in does not model a DATA_WIDTH of 14");
  always @(posedge CLKDIV)
    if (TCE && TRISTATE_WIDTH == 4 && {T4, T3, T2} != {3{T1}})
      $fatal(1, "OSERDESE2's stand-in does not model T2 to T4; give them the value of T1");
  wire [9:0] word = {SHIFTIN2, SHIFTIN1, D8, D7, D6, D5, D4, D3, D2, D1} ^ {
    IS_D8_INVERTED, IS_D7_INVERTED, IS_D6_INVERTED, IS_D5_INVERTED,
    IS_D4_INVERTED, IS_D3_INVERTED, IS_D2_INVERTED, IS_D1_INVERTED
  };
  panelsim_serialiser #(.Width(DATA_WIDTH), .BothEdges(DATA_RATE_OQ == "DDR")) serialiser (
      .fast(CLK ^ IS_CLK_INVERTED), .slow(CLKDIV ^ IS_CLKDIV_INVERTED), .reset(RST || !OCE),
      .word(word[DATA_WIDTH-1:0]), .out(OQ)
  );
  assign {OFB, TQ, TFB, TBYTEOUT} = {OQ, {2{T1 ^ IS_T1_INVERTED}}, 1'b0};
  assign {SHIFTOUT2, SHIFTOUT1} = {D4 ^ IS_D4_INVERTED, D3 ^ IS_D3_INVERTED};
endmodule
