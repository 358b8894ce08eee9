// Lattice ECP5 block RAM of 18 Kbit with two ports. With a width of 36, A only writes and B only reads, and that port
// has the low half of its word on A's pins and the high half on B's.
`timescale 1ps / 1ps
module DP16KD #(
    parameter DATA_WIDTH_A = 18, DATA_WIDTH_B = 18, REGMODE_A = "NOREG", REGMODE_B = "NOREG",
    parameter RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC", WRITEMODE_A = "NORMAL", WRITEMODE_B = "NORMAL",
    parameter CSDECODE_A = "0b000", CSDECODE_B = "0b000", GSR = "ENABLED",
    parameter INITVAL_00 = 0, INITVAL_01 = 0, INITVAL_02 = 0, INITVAL_03 = 0, INITVAL_04 = 0, INITVAL_05 = 0,
    parameter INITVAL_06 = 0, INITVAL_07 = 0, INITVAL_08 = 0, INITVAL_09 = 0, INITVAL_0A = 0, INITVAL_0B = 0,
    parameter INITVAL_0C = 0, INITVAL_0D = 0, INITVAL_0E = 0, INITVAL_0F = 0, INITVAL_10 = 0, INITVAL_11 = 0,
    parameter INITVAL_12 = 0, INITVAL_13 = 0, INITVAL_14 = 0, INITVAL_15 = 0, INITVAL_16 = 0, INITVAL_17 = 0,
    parameter INITVAL_18 = 0, INITVAL_19 = 0, INITVAL_1A = 0, INITVAL_1B = 0, INITVAL_1C = 0, INITVAL_1D = 0,
    parameter INITVAL_1E = 0, INITVAL_1F = 0, INITVAL_20 = 0, INITVAL_21 = 0, INITVAL_22 = 0, INITVAL_23 = 0,
    parameter INITVAL_24 = 0, INITVAL_25 = 0, INITVAL_26 = 0, INITVAL_27 = 0, INITVAL_28 = 0, INITVAL_29 = 0,
    parameter INITVAL_2A = 0, INITVAL_2B = 0, INITVAL_2C = 0, INITVAL_2D = 0, INITVAL_2E = 0, INITVAL_2F = 0,
    parameter INITVAL_30 = 0, INITVAL_31 = 0, INITVAL_32 = 0, INITVAL_33 = 0, INITVAL_34 = 0, INITVAL_35 = 0,
    parameter INITVAL_36 = 0, INITVAL_37 = 0, INITVAL_38 = 0, INITVAL_39 = 0, INITVAL_3A = 0, INITVAL_3B = 0,
    parameter INITVAL_3C = 0, INITVAL_3D = 0, INITVAL_3E = 0, INITVAL_3F = 0,
    parameter INIT_DATA = "STATIC", CLKAMUX = "CLKA", CLKBMUX = "CLKB"
) (
    input DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3, DIA2, DIA1,
    DIA0,
    input ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0,
    input tri1 CEA, OCEA,
    input CLKA, WEA, CSA2, CSA1, CSA0, RSTA,
    input DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5, DIB4, DIB3, DIB2, DIB1,
    DIB0,
    input ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0,
    input tri1 CEB, OCEB,
    input CLKB, WEB, CSB2, CSB1, CSB0, RSTB,
    output DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5, DOA4, DOA3, DOA2, DOA1,
    DOA0,
    output DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5, DOB4, DOB3, DOB2, DOB1,
    DOB0
);
  `include "panelsim_ecp5_block.svh"
  `PANELSIM_AMONG(DATA_WIDTH_A, "1, 2, 4, 9, 18, 36")
  `PANELSIM_OPTION(REGMODE_A, "NOREG, OUTREG")
  `PANELSIM_OPTION(WRITEMODE_A, "NORMAL, WRITETHROUGH, READBEFOREWRITE")
  `PANELSIM_OPTION(CSDECODE_A, Selects)
  `PANELSIM_OPTION(CLKAMUX, "CLKA, INV")
  `PANELSIM_AMONG(DATA_WIDTH_B, "1, 2, 4, 9, 18, 36")
  `PANELSIM_OPTION(REGMODE_B, "NOREG, OUTREG")
  `PANELSIM_OPTION(WRITEMODE_B, "NORMAL, WRITETHROUGH, READBEFOREWRITE")
  `PANELSIM_OPTION(CSDECODE_B, Selects)
  `PANELSIM_OPTION(CLKBMUX, "CLKB, INV")

  localparam bit Wide = DATA_WIDTH_A == 36 || DATA_WIDTH_B == 36;
  localparam bit FallingA = `PANELSIM_IS(CLKAMUX, "INV"), FallingB = `PANELSIM_IS(CLKBMUX, "INV");
  localparam logic [2:0] SelectA = select_in(`PANELSIM_TEXT(CSDECODE_A)), SelectB = select_in(`PANELSIM_TEXT(CSDECODE_B));
  wire [17:0] in_a = {DIA17, DIA16, DIA15, DIA14, DIA13, DIA12, DIA11, DIA10, DIA9, DIA8, DIA7, DIA6, DIA5, DIA4, DIA3,
      DIA2, DIA1, DIA0};
  wire [17:0] in_b = {DIB17, DIB16, DIB15, DIB14, DIB13, DIB12, DIB11, DIB10, DIB9, DIB8, DIB7, DIB6, DIB5, DIB4, DIB3,
      DIB2, DIB1, DIB0};
  wire [13:0] address_a = {ADA13, ADA12, ADA11, ADA10, ADA9, ADA8, ADA7, ADA6, ADA5, ADA4, ADA3, ADA2, ADA1, ADA0};
  wire [13:0] address_b = {ADB13, ADB12, ADB11, ADB10, ADB9, ADB8, ADB7, ADB6, ADB5, ADB4, ADB3, ADB2, ADB1, ADB0};
  wire [35:0] out_a, out_b;
  panelsim_ecp5_ram #(
      .Rows(Rows), .Asynchronous(Asynchronous),
      .WidthA(DATA_WIDTH_A), .ModeA(`PANELSIM_TEXT(WRITEMODE_A)), .RegisterA(`PANELSIM_IS(REGMODE_A, "OUTREG")),
      .WidthB(DATA_WIDTH_B), .ModeB(`PANELSIM_TEXT(WRITEMODE_B)), .RegisterB(`PANELSIM_IS(REGMODE_B, "OUTREG"))
  ) ram (
      .clock_a(CLKA ^ FallingA), .enable_a(CEA && {CSA2, CSA1, CSA0} == SelectA), .write_a(WEA), .load_a(OCEA),
      .reset_a(RSTA), .address_a, .in_a({in_b, in_a}), .out_a,
      .clock_b(CLKB ^ FallingB), .enable_b(CEB && {CSB2, CSB1, CSB0} == SelectB), .write_b(WEB && !Wide), .load_b(OCEB),
      .reset_b(RSTB), .address_b, .in_b(36'(in_b)), .out_b
  );
  assign {DOA17, DOA16, DOA15, DOA14, DOA13, DOA12, DOA11, DOA10, DOA9, DOA8, DOA7, DOA6, DOA5, DOA4, DOA3, DOA2, DOA1,
      DOA0} = DATA_WIDTH_B == 36 ? out_b[17:0] : out_a[17:0];
  assign {DOB17, DOB16, DOB15, DOB14, DOB13, DOB12, DOB11, DOB10, DOB9, DOB8, DOB7, DOB6, DOB5, DOB4, DOB3, DOB2, DOB1,
      DOB0} = DATA_WIDTH_B == 36 ? out_b[35:18] : out_b[17:0];
endmodule
