// Lattice iCE40 oscillator: 48 MHz, divided by 1, 2, 4 or 8. It starts at once.
`timescale 1ps / 1ps
module SB_HFOSC #(
    parameter CLKHF_DIV = "0b00", TRIM_EN = "0b0"
) (
    input CLKHFPU, CLKHFEN, TRIM0, TRIM1, TRIM2, TRIM3, TRIM4, TRIM5, TRIM6, TRIM7, TRIM8, TRIM9,
    output CLKHF
);
  localparam int Shift = CLKHF_DIV == "0b00" ? 0 : CLKHF_DIV == "0b01" ? 1 : CLKHF_DIV == "0b10" ? 2 : 3;
  if (Shift == 3 && CLKHF_DIV != "0b11") $error("panelsim: the stand-in does not model a CLKHF_DIV other than the strings 0b00 to 0b11");
  if (TRIM_EN != "0b0") $error("panelsim: the stand-in does not model trimming (TRIM_EN)");
  panelsim_oscillator #(.Hertz(48e6 / (1 << Shift))) oscillator (.enable(CLKHFPU && CLKHFEN), .out(CLKHF));
endmodule
