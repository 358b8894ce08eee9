#pragma once

// Small tools for the lines of GHDL's Verilog.
#include <functional>
#include <regex>
#include <string>
#include <vector>

namespace psim {

using Lines = std::vector<std::string>;

/// std::regex recurses once for each byte, so long lines, which only hold constants, are kept from it.
inline bool matches(const std::string& line, std::smatch& match, const std::regex& pattern) {
  return line.size() < 2000 && std::regex_search(line, match, pattern);
}

inline bool is_word_byte(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'' || c == '$';
}

/// The text with each name or sized constant replaced by what `change` makes of it.
inline std::string with_words(std::string_view text, const std::function<std::string(const std::string&)>& change) {
  std::string result;
  for (auto at = text.begin(); at != text.end();) {
    const auto end = std::find_if_not(at, text.end(), is_word_byte);
    result += at == end ? std::string(1, *at) : change({at, end});
    at = at == end ? at + 1 : end;
  }
  return result;
}

}  // namespace psim
