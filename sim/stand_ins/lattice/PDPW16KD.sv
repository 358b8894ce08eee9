// Lattice ECP5 block RAM of 18 Kbit, with a port that writes 36 bits and one that reads. A word of 36 bits is read with
// its halves swapped.
`timescale 1ps / 1ps
module PDPW16KD #(
    parameter DATA_WIDTH_W = 36, DATA_WIDTH_R = 18, GSR = "ENABLED", REGMODE = "NOREG",
    parameter RESETMODE = "SYNC", ASYNC_RESET_RELEASE = "SYNC", CSDECODE_W = "0b000", CSDECODE_R = "0b000",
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
    parameter INIT_DATA = "STATIC", CLKWMUX = "CLKW", CLKRMUX = "CLKR"
) (
    input DI35, DI34, DI33, DI32, DI31, DI30, DI29, DI28, DI27, DI26, DI25, DI24, DI23, DI22, DI21, DI20, DI19, DI18,
    DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7, DI6, DI5, DI4, DI3, DI2, DI1, DI0,
    input ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, BE3, BE2, BE1, BE0,
    input tri1 CEW,
    input CLKW, CSW2, CSW1, CSW0,
    input ADR13, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0,
    input tri1 CER, OCER,
    input CLKR, CSR2, CSR1, CSR0, RST,
    output DO35, DO34, DO33, DO32, DO31, DO30, DO29, DO28, DO27, DO26, DO25, DO24, DO23, DO22, DO21, DO20, DO19, DO18,
    DO17, DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0
);
  `include "panelsim_ecp5_block.svh"
  `PANELSIM_AMONG(DATA_WIDTH_W, "36")
  `PANELSIM_AMONG(DATA_WIDTH_R, "1, 2, 4, 9, 18, 36")
  `PANELSIM_OPTION(REGMODE, "NOREG, OUTREG")
  `PANELSIM_OPTION(CSDECODE_W, Selects)
  `PANELSIM_OPTION(CSDECODE_R, Selects)
  `PANELSIM_OPTION(CLKWMUX, "CLKW, INV")
  `PANELSIM_OPTION(CLKRMUX, "CLKR, INV")

  localparam bit FallingW = `PANELSIM_IS(CLKWMUX, "INV"), FallingR = `PANELSIM_IS(CLKRMUX, "INV");
  localparam logic [2:0] SelectW = select_in(`PANELSIM_TEXT(CSDECODE_W)), SelectR = select_in(`PANELSIM_TEXT(CSDECODE_R));
  wire [35:0] in_a = {DI35, DI34, DI33, DI32, DI31, DI30, DI29, DI28, DI27, DI26, DI25, DI24, DI23, DI22, DI21, DI20,
      DI19, DI18, DI17, DI16, DI15, DI14, DI13, DI12, DI11, DI10, DI9, DI8, DI7, DI6, DI5, DI4, DI3, DI2, DI1, DI0};
  wire [13:0] address_a = {ADW8, ADW7, ADW6, ADW5, ADW4, ADW3, ADW2, ADW1, ADW0, 1'b0, BE3, BE2, BE1, BE0};
  wire [13:0] address_b = {ADR13, ADR12, ADR11, ADR10, ADR9, ADR8, ADR7, ADR6, ADR5, ADR4, ADR3, ADR2, ADR1, ADR0};
  wire [35:0] out_a, out_b;
  panelsim_ecp5_ram #(
      .Rows(Rows), .Asynchronous(Asynchronous),
      .WidthA(36), .WidthB(DATA_WIDTH_R), .RegisterB(`PANELSIM_IS(REGMODE, "OUTREG"))
  ) ram (
      .clock_a(CLKW ^ FallingW), .enable_a(CEW && {CSW2, CSW1, CSW0} == SelectW), .write_a(1'b1), .load_a(1'b0),
      .reset_a(RST), .address_a, .in_a, .out_a,
      .clock_b(CLKR ^ FallingR), .enable_b(CER && {CSR2, CSR1, CSR0} == SelectR), .write_b(1'b0), .load_b(OCER),
      .reset_b(RST), .address_b, .in_b('0), .out_b
  );
  assign {DO35, DO34, DO33, DO32, DO31, DO30, DO29, DO28, DO27, DO26, DO25, DO24, DO23, DO22, DO21, DO20, DO19, DO18,
      DO17, DO16, DO15, DO14, DO13, DO12, DO11, DO10, DO9, DO8, DO7, DO6, DO5, DO4, DO3, DO2, DO1, DO0} = DATA_WIDTH_R
      == 36 ? {out_b[17:0], out_b[35:18]} : out_b;
endmodule
