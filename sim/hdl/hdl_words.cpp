#include "hdl/hdl_words.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

bool is_name_byte(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '$'; }

}  // namespace

bool is_name(const std::string& word) {
  return std::isalpha(static_cast<unsigned char>(word[0])) != 0 || word[0] == '_';
}

bool is_direction(const std::string& word) { return word == "input" || word == "output" || word == "inout"; }

bool ends_statement(const std::string& word) {
  return word == ";" || word == "end" || word == "endcase" || word == "endgenerate" || word == "endfunction" ||
         word == "endtask";
}

std::vector<std::string> words_of(std::string_view text, bool vhdl) {
  std::vector<std::string> words;
  const auto skip_to = [&](std::size_t from, std::string_view end) {
    return std::min(text.find(end, from), text.size() - end.size()) + end.size();
  };
  for (std::size_t at = 0, end = 0; at < text.size(); at = std::max(end, at + 1)) {
    const std::string_view rest = text.substr(at);
    end = at + 1;
    if (rest.starts_with(vhdl ? "--" : "//")) {
      end = skip_to(at, "\n");
    } else if (rest.starts_with("/*")) {
      end = skip_to(at + 2, "*/");
    } else if (vhdl && rest.size() > 2 && rest[0] == '\'' && rest[2] == '\'') {
      end = at + 3;
      words.emplace_back(rest.substr(1, 1));
    } else if (rest[0] == '"') {
      while (end < text.size() && text[end] != '"' && text[end] != '\n') end += !vhdl && text[end] == '\\' ? 2 : 1;
      ++end;
    } else if (static_cast<unsigned char>(rest[0]) > ' ' && static_cast<unsigned char>(rest[0]) < 0x80) {
      while (is_name_byte(rest[0]) && end < text.size() && is_name_byte(text[end])) ++end;
      words.push_back(vhdl ? lower_case(text.substr(at, end - at)) : std::string(text.substr(at, end - at)));
    }
  }
  return words;
}

}  // namespace psim
