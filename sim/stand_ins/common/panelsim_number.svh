// The number in a string such as "-3000" or "25.175 MHz", in millionths.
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
