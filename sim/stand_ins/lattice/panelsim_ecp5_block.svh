// What DP16KD and PDPW16KD share: their contents, and the settings that are not a port's.
`include "panelsim_gsr.svh"
// The limits here and in each memory are those of Lattice's models, and of Yosys's cell library for the clocks.
`PANELSIM_OPTION(RESETMODE, "SYNC, ASYNC")
`PANELSIM_OPTION(ASYNC_RESET_RELEASE, "SYNC, ASYNC")
`PANELSIM_OPTION(INIT_DATA, "STATIC, DYNAMIC")
localparam bit Asynchronous = `PANELSIM_IS(RESETMODE, "ASYNC");
localparam Selects = "0b000, 0b001, 0b010, 0b011, 0b100, 0b101, 0b110, 0b111";

// The number in one of `Selects`.
function automatic logic [2:0] select_in(logic [255:0] text);
  return {text[16], text[8], text[0]};
endfunction

// An INITVAL has 16 words of 18 bits, 20 bits apart. Yosys takes a number, and Diamond a text: "0x" and 80 digits.
// The result has a bit that is set for a text that is not of that form, and then the row.
function automatic logic [320:0] row_in(logic [655:0] given, int size);
  logic [320:0] row = '0;
  logic [7:0] letter;
  if (size == 320 || size <= 16 || size > 656 || 16'(given >> size - 16) != "0x")
    return {given[655:320] != 0, given[319:0]};
  if (given[639:0] == {80{"0"}}) return '0;
  for (int n = 0; n < size / 8 - 2; n++) begin
    letter = capital(given[8*n+:8]);
    if (letter >= "0" && letter <= "9") row[4*n+:4] = letter[3:0];
    else if (letter >= "A" && letter <= "F") row[4*n+:4] = letter[3:0] + 4'd9;
    else row[320] = 1'b1;
  end
  return row;
endfunction

`define PANELSIM_ROW(number) row_in(656'(INITVAL_``number), $bits(INITVAL_``number))
localparam logic [64*321-1:0] Rows = {
  `PANELSIM_ROW(3F), `PANELSIM_ROW(3E), `PANELSIM_ROW(3D), `PANELSIM_ROW(3C), `PANELSIM_ROW(3B), `PANELSIM_ROW(3A),
  `PANELSIM_ROW(39), `PANELSIM_ROW(38), `PANELSIM_ROW(37), `PANELSIM_ROW(36), `PANELSIM_ROW(35), `PANELSIM_ROW(34),
  `PANELSIM_ROW(33), `PANELSIM_ROW(32), `PANELSIM_ROW(31), `PANELSIM_ROW(30), `PANELSIM_ROW(2F), `PANELSIM_ROW(2E),
  `PANELSIM_ROW(2D), `PANELSIM_ROW(2C), `PANELSIM_ROW(2B), `PANELSIM_ROW(2A), `PANELSIM_ROW(29), `PANELSIM_ROW(28),
  `PANELSIM_ROW(27), `PANELSIM_ROW(26), `PANELSIM_ROW(25), `PANELSIM_ROW(24), `PANELSIM_ROW(23), `PANELSIM_ROW(22),
  `PANELSIM_ROW(21), `PANELSIM_ROW(20), `PANELSIM_ROW(1F), `PANELSIM_ROW(1E), `PANELSIM_ROW(1D), `PANELSIM_ROW(1C),
  `PANELSIM_ROW(1B), `PANELSIM_ROW(1A), `PANELSIM_ROW(19), `PANELSIM_ROW(18), `PANELSIM_ROW(17), `PANELSIM_ROW(16),
  `PANELSIM_ROW(15), `PANELSIM_ROW(14), `PANELSIM_ROW(13), `PANELSIM_ROW(12), `PANELSIM_ROW(11), `PANELSIM_ROW(10),
  `PANELSIM_ROW(0F), `PANELSIM_ROW(0E), `PANELSIM_ROW(0D), `PANELSIM_ROW(0C), `PANELSIM_ROW(0B), `PANELSIM_ROW(0A),
  `PANELSIM_ROW(09), `PANELSIM_ROW(08), `PANELSIM_ROW(07), `PANELSIM_ROW(06), `PANELSIM_ROW(05), `PANELSIM_ROW(04),
  `PANELSIM_ROW(03), `PANELSIM_ROW(02), `PANELSIM_ROW(01), `PANELSIM_ROW(00)
};
`undef PANELSIM_ROW
