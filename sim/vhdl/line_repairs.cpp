#include "vhdl/line_repairs.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {

std::string with_plain_constants(std::string line) {
  for (std::size_t open = 0; (open = line.find('"', open)) != std::string::npos;) {
    const std::size_t close = line.find_first_not_of("01XZ", open + 1);
    if (close == std::string::npos || line[close] != '"') break;
    line.replace(open, close - open + 1,
                 fmt::format("{}'b{}", close - open - 1, line.substr(open + 1, close - open - 1)));
  }
  return line;
}

std::string with_signed_operations(std::string line) {
  static const std::tuple<std::string_view, std::regex, const char*> kFixes[] = {
      {" >> ", std::regex(R"(= (\$signed\(\S+\)) >> )"), "= $1 >>> "},
      {"// s", std::regex(R"(= (\S+) ([/%]) (\S+); // s(div|rem))"), "= $$signed($1) $2 $$signed($3);"},
      {"// smod", std::regex(R"(= (\S+) % (\S+); // smod)"),
       "= $$signed($1) % $$signed($2) != 0 && ($$signed($1) < 0) != ($$signed($2) < 0) ? $$signed($1) % $$signed($2) + "
       "$$signed($2) : $$signed($1) % $$signed($2);"},
      {"(abs ", std::regex(R"(^  (\w+) <= std_logic_vector\(abs (\S+)\);)"), "  assign $1 = $2 < 0 ? -$2 : $2;"},
      {" when ", std::regex(R"(^  (\w+) <= (\S+) when (.+) else (\S+);)"), "  assign $1 = $3 ? $2 : $4;"}};
  for (const auto& [sign, pattern, replacement] : kFixes) {
    if (line.find(sign) != std::string::npos) line = std::regex_replace(line, pattern, replacement);
  }
  return line;
}

std::string with_escaped_names(const std::string& line) {
  static const Lines kStarters = split("module endmodule input output wire reg localparam assign always initial", ' ');
  static const Lines kReserved = split(
      "always assign automatic buf bufif0 bufif1 casex casez cell cmos config deassign defparam design disable edge "
      "event force forever fork genvar highz0 highz1 ifnone incdir include initial input instance integer join large "
      "liblist localparam medium module nmos notif0 notif1 output pmos primitive pull0 pull1 pulldown pullup rcmos "
      "real "
      "realtime reg release repeat rnmos rpmos rtran scalared signed small specify strong0 strong1 supply0 supply1 "
      "table "
      "task time tran tri tri0 tri1 triand trior trireg unsigned vectored wand weak0 weak1 wire wor",
      ' ');
  const auto is_in = [](const Lines& words, const std::string& word) {
    return std::find(words.begin(), words.end(), word) != words.end();
  };
  bool starts_statement = !line.starts_with("    ");
  return with_words(line, [&](const std::string& word) {
    const bool keyword = std::exchange(starts_statement, false) && is_in(kStarters, word);
    return !keyword && is_in(kReserved, word) ? "\\" + word + " " : word;
  });
}

}  // namespace psim
