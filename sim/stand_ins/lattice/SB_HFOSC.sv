// Lattice iCE40 oscillator: 48 MHz, divided by 1, 2, 4 or 8. It starts at once.
`timescale 1ps / 1ps
module SB_HFOSC #(
    parameter CLKHF_DIV = "0b00", TRIM_EN = "0b0"
) (
    input TRIM0, TRIM1, TRIM2, TRIM3, TRIM4, TRIM5, TRIM6, TRIM7, TRIM8, TRIM9, CLKHFPU, CLKHFEN,
    output CLKHF
);
  `include "panelsim_settings.svh"
  // The limits are those of nextpnr's packer.
  `PANELSIM_OPTION(CLKHF_DIV, "0b00, 0b01, 0b10, 0b11")

  if (!`PANELSIM_IS(TRIM_EN, "0b0, 0")) begin : g_trim_en
    $error("panelsim: the stand-in does not model trimming (TRIM_EN)");
  end
  localparam logic [255:0] Digits = `PANELSIM_TEXT(CLKHF_DIV);
  localparam int Divide = 1 << {Digits[8], Digits[0]};
  panelsim_oscillator #(.Hertz(48e6 / Divide)) oscillator (.enable(CLKHFPU && CLKHFEN), .out(CLKHF));
endmodule
