// Xilinx 7 series serialiser. D1 is sent first; its delay is taken to be one CLKDIV cycle. A slave has the bits from
// the ninth on at D3 and up. TQ follows T1 at once.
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
    output OFB, OQ, SHIFTOUT1, SHIFTOUT2, TBYTEOUT, TFB, TQ,
    input CLK, CLKDIV, D1, D2, D3, D4, D5, D6, D7, D8,
    input tri1 OCE,
    input RST, SHIFTIN1, SHIFTIN2, T1, T2, T3, T4, TBYTEIN, TCE
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/OSERDESE2.v.
  `PANELSIM_OPTION(DATA_RATE_OQ, "SDR, DDR")
  `PANELSIM_OPTION(DATA_RATE_TQ, "BUF, SDR, DDR")
  `PANELSIM_OPTION(SERDES_MODE, "MASTER, SLAVE")
  `PANELSIM_AMONG(TRISTATE_WIDTH, "1, 2, 4")
  // Of the model's widths, UG190 table 8-7 gives SDR those up to 8. DDR sends two bits a clock, so it has the even ones.
  localparam bit BothEdges = `PANELSIM_IS(DATA_RATE_OQ, "DDR");
  localparam bit Legal = BothEdges ? among(DATA_WIDTH, "2, 4, 6, 8, 10, 14") : stepped(DATA_WIDTH, 2, 8, 1);
  `PANELSIM_NUMBER(DATA_WIDTH, Legal, "2 to 8 if DATA_RATE_OQ is SDR, and 2, 4, 6, 8, 10, 14 if it is DDR")

  localparam int Width = Legal ? int'(DATA_WIDTH) : 2;
  localparam bit Slave = `PANELSIM_IS(SERDES_MODE, "SLAVE");
  always @(posedge CLKDIV)
    if (TCE && TRISTATE_WIDTH == 4 && {T4, T3, T2} != {3{T1}})
      $fatal(1, "OSERDESE2's stand-in does not model T2 to T4; give them the value of T1");
  wire [7:0] own = {D8, D7, D6, D5, D4, D3, D2, D1} ^ {
    IS_D8_INVERTED, IS_D7_INVERTED, IS_D6_INVERTED, IS_D5_INVERTED,
    IS_D4_INVERTED, IS_D3_INVERTED, IS_D2_INVERTED, IS_D1_INVERTED
  };
  wire fast = CLK ^ IS_CLK_INVERTED, reset = RST || !OCE;
  wire [13:0] word;
  wire sent;
  panelsim_serialiser #(.Width(Width), .BothEdges(BothEdges)) serialiser (
      .fast, .slow(CLKDIV ^ IS_CLKDIV_INVERTED), .reset, .word(word[Width-1:0]), .out(sent)
  );
  if (Width == 14) begin : g_fourteen
    // Two wires cannot hold six bits, so the slave sends each in its turn, on the wire for that half of the clock.
    logic high = 1'b0;
    always @(posedge fast or negedge fast) high <= fast;
    assign word = Slave ? {own[7:2], 8'b0} : {6'b0, own};
    assign {SHIFTOUT2, SHIFTOUT1} = {sent && !high, sent && high};
    assign OQ = sent || !reset && (high ? SHIFTIN1 : SHIFTIN2);
  end else begin : g_up_to_ten
    assign word = {4'b0, SHIFTIN2, SHIFTIN1, own};
    assign {SHIFTOUT2, SHIFTOUT1} = own[3:2];
    assign OQ = sent;
  end
  assign {OFB, TQ, TFB, TBYTEOUT} = {OQ, {2{T1 ^ IS_T1_INVERTED}}, 1'b0};
endmodule
