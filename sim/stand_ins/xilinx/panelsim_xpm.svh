// What the XPM memories and FIFOs share. It includes panelsim_settings.svh.
`include "panelsim_settings.svh"

function automatic int lesser(int a, int b);
  return a < b ? a : b;
endfunction

// The words of `width` bits in a text such as "AB,CD", in hexadecimal, the first in the lowest bits. Xilinx allows
// 4096 bits in such a text.
localparam int TextBits = 4096;
function automatic logic [TextBits-1:0] hex_words(string text, int width);
  logic [TextBits-1:0] words = '0, word = '0;
  int place = 0;
  // Two loops, since Verilator gives up on a long one.
  for (int block = 0; block <= text.len(); block += 64)
    for (int i = block; i < block + 64 && i <= text.len(); i++) begin
      logic [7:0] letter;
      letter = i < text.len() ? capital(text[i]) : ",";
      if (letter >= "0" && letter <= "9") word = {word[TextBits-5:0], letter[3:0]};
      if (letter >= "A" && letter <= "F") word = {word[TextBits-5:0], letter[3:0] + 4'd9};
      if (letter == ",") begin
        words |= (word & ~({TextBits{1'b1}} << width)) << place;
        word = '0;
        place += width;
      end
    end
  return words;
endfunction
`define PANELSIM_HEX(setting, width) hex_words($sformatf("%0s", setting), width)

if (!`PANELSIM_IS(ECC_MODE, "NO_ECC, 0")) begin : g_ecc_mode
  $error("panelsim: the stand-in does not model error correction (ECC_MODE)");
end
if (!`PANELSIM_IS(WAKEUP_TIME, "DISABLE_SLEEP, 0")) begin : g_wakeup_time
  always @(posedge sleep) $fatal(1, "the stand-ins for XPM macros do not model sleep; hold it low");
end
