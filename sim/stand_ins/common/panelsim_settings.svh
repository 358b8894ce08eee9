// How a stand-in reads and checks its parameters. Each includes this in its body.

// A parameter as text in capitals, whether it came as a literal, as a string or as plain bits. A number gives digits.
`define PANELSIM_TEXT(setting) spelled($sformatf("%0s", setting), $sformatf("%0d", setting), $bits(setting))
// Whether a parameter is one of `words`, a list such as "SYNC, ASYNC", in any letter case.
`define PANELSIM_IS(setting, words) listed(`PANELSIM_TEXT(setting), words)
// GHDL writes a boolean as one bit.
`define PANELSIM_TRUE(setting) `PANELSIM_IS(setting, "TRUE, 1")

// Each of the others refuses a value that the real primitive does not have, and names those that it has.
`define PANELSIM_WORD(setting, allowed, legal) \
  if (!(allowed)) begin : g_illegal_``setting \
    $error("panelsim: %0s is \"%0s\", but the primitive takes only %0s", `"setting`", `PANELSIM_TEXT(setting), legal); \
  end
`define PANELSIM_OPTION(setting, words) `PANELSIM_WORD(setting, `PANELSIM_IS(setting, words), words)
`define PANELSIM_FLAG(setting) `PANELSIM_WORD(setting, `PANELSIM_IS(setting, "TRUE, FALSE, 1, 0"), "TRUE, FALSE")
`define PANELSIM_NUMBER(setting, allowed, legal) \
  if (!(allowed)) begin : g_illegal_``setting \
    $error("panelsim: %0s is %g, but the primitive takes only %0s", `"setting`", 1.0 * setting, legal); \
  end
`define PANELSIM_AMONG(setting, numbers) `PANELSIM_NUMBER(setting, among(1.0 * setting, numbers), numbers)
`define PANELSIM_RANGE(setting, least, most) \
  `PANELSIM_NUMBER(setting, 1.0 * setting >= least && 1.0 * setting <= most, `"least to most`")
`define PANELSIM_WHOLE(setting, least, most) \
  `PANELSIM_NUMBER(setting, stepped(1.0 * setting, least, most, 1), `"whole numbers from least to most`")

// These run while the design is elaborated, when Verilator 5.006 can do no more with a string than index it.
function automatic logic [7:0] capital(logic [7:0] letter);
  return letter >= "a" && letter <= "z" ? letter - "a" + "A" : letter;
endfunction

function automatic logic [255:0] spelled(string letters, string digits, int size);
  logic [255:0] text = '0;
  bit printable = 1'b1;
  for (int i = 0; i < letters.len(); i++) begin
    if (8'(letters[i]) < " " || 8'(letters[i]) > "~") printable = 1'b0;
    if (text != 0 || letters[i] != " ") text = {text[247:0], capital(letters[i])};
  end
  if (printable && text != 0) return text;
  if (size == 64) return "A REAL NUMBER";
  text = '0;
  for (int i = 0; i < digits.len(); i++) text = {text[247:0], 8'(digits[i])};
  return text;
endfunction

function automatic bit listed(logic [255:0] text, string list);
  logic [255:0] entry = '0;
  bit found = 1'b0;
  for (int i = 0; i < list.len(); i++) begin
    if (list[i] != "," && list[i] != " ") entry = {entry[247:0], capital(list[i])};
    if (list[i] == "," || i == list.len() - 1) begin
      found = found || entry == text;
      entry = '0;
    end
  end
  return found;
endfunction

// The number in a text such as "-3000" or "25.175 MHZ", in millionths.
function automatic longint millionths_in(logic [255:0] text);
  longint value = 0;
  longint sign = 1;
  longint place = 0;
  for (int i = 31; i >= 0; i--) begin
    if (text[8*i+:8] == "-") sign = -1;
    if (text[8*i+:8] == ".") place = 1_000_000;
    if (text[8*i+:8] >= "0" && text[8*i+:8] <= "9" && place != 1) begin
      place = place / 10;
      value = (place == 0 ? 10 * value : value) + (place == 0 ? 1_000_000 : place) * longint'(text[8*i+:4]);
    end
  end
  return sign * value;
endfunction

function automatic bit stepped(real number, real least, real most, real step);
  return number >= least && number <= most && number / step == $floor(number / step);
endfunction

// `list` has whole numbers, such as "2, 4, 8".
function automatic bit among(real number, string list);
  int entry = 0;
  bit found = 1'b0;
  for (int i = 0; i < list.len(); i++) begin
    if (list[i] != "," && list[i] != " ") entry = 10 * entry + 8'(list[i]) - "0";
    if (list[i] == "," || i == list.len() - 1) begin
      found = found || entry == number;
      entry = 0;
    end
  end
  return found;
endfunction
