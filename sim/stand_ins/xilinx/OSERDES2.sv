// Xilinx Spartan-6 serialiser of four bits, loaded one clock after IOCE. D1 is sent first. For more, the slave has the
// first four bits and the master the rest, which pass through the slave and back to the master's pin.
`timescale 1ps / 1ps
module OSERDES2 #(
    parameter BYPASS_GCLK_FF = "FALSE", DATA_RATE_OQ = "DDR", DATA_RATE_OT = "DDR", DATA_WIDTH = 2,
    parameter OUTPUT_MODE = "SINGLE_ENDED", SERDES_MODE = "NONE", TRAIN_PATTERN = 0
) (
    output OQ, SHIFTOUT1, SHIFTOUT2, SHIFTOUT3, SHIFTOUT4, TQ,
    input CLK0, CLK1, CLKDIV, D1, D2, D3, D4, IOCE,
    input tri1 OCE,
    input RST, SHIFTIN1, SHIFTIN2, SHIFTIN3, SHIFTIN4, T1, T2, T3, T4, TCE, TRAIN
);
  `include "panelsim_settings.svh"
  // The limits, and the timing, are those of Xilinx's model, unisims/OSERDES2.v.
  `PANELSIM_FLAG(BYPASS_GCLK_FF)
  `PANELSIM_OPTION(DATA_RATE_OQ, "SDR, DDR")
  localparam bit BothEdges = `PANELSIM_IS(DATA_RATE_OQ, "DDR"), Buffered = `PANELSIM_IS(DATA_RATE_OT, "BUF");
  localparam bit SameRate = `PANELSIM_TEXT(DATA_RATE_OT) == `PANELSIM_TEXT(DATA_RATE_OQ);
  `PANELSIM_WORD(DATA_RATE_OT, Buffered || SameRate, "BUF, or what DATA_RATE_OQ is")
  `PANELSIM_WHOLE(DATA_WIDTH, 1, 8)
  `PANELSIM_OPTION(OUTPUT_MODE, "SINGLE_ENDED, DIFFERENTIAL")
  `PANELSIM_OPTION(SERDES_MODE, "NONE, MASTER, SLAVE")
  `PANELSIM_WHOLE(TRAIN_PATTERN, 0, 15)

  localparam bit Bypassed = `PANELSIM_TRUE(BYPASS_GCLK_FF), Slave = `PANELSIM_IS(SERDES_MODE, "SLAVE");
  localparam bit Differential = `PANELSIM_IS(OUTPUT_MODE, "DIFFERENTIAL"), Wide = DATA_WIDTH > 4;
  localparam bit FromSlave = !Slave && (Wide || Differential), FromMaster = Slave && Wide;
  localparam bit Inverted = Slave && Differential;

  wire other = BothEdges && CLK1;
  logic load = 1'b0;
  always @(posedge CLK0 or posedge other or posedge RST) load <= IOCE && !RST;
  panelsim_oserdes2_path #(.Bypassed(Bypassed), .AfterReset(Inverted)) data (
      .fast(CLK0), .other, .slow(CLKDIV), .reset(RST), .load, .enable(OCE), .word({D4, D3, D2, D1}),
      .train(TRAIN), .pattern(4'(int'(TRAIN_PATTERN))), .shift_in(FromMaster && SHIFTIN1), .shift_out(SHIFTOUT1),
      .next(SHIFTOUT3), .chosen(FromSlave ? SHIFTIN3 : SHIFTOUT3 ^ Inverted), .out(OQ)
  );
  wire next, registered;
  wire chosen = FromSlave ? SHIFTIN4 : SHIFTOUT4;
  panelsim_oserdes2_path #(.Bypassed(Bypassed), .ResetValue(1'b1)) tristate (
      .fast(CLK0), .other, .slow(CLKDIV), .reset(RST), .load, .enable(TCE), .word({T4, T3, T2, T1}),
      .train(1'b0), .pattern(4'b0), .shift_in(FromMaster && SHIFTIN2), .shift_out(SHIFTOUT2),
      .next, .chosen, .out(registered)
  );
  assign SHIFTOUT4 = Buffered ? T1 : next;
  assign TQ = Buffered ? chosen : registered;
endmodule
