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

bool starts_statement(const std::vector<std::string>& words, std::size_t at) {
  static const std::vector<std::string> before{"begin",  "fork", "join", "initial", "always", "forever",
                                               "assign", "else", "do",   ")",       ":"};
  const bool after_label = at > 2 && words[at - 2] == ":" && (words[at - 3] == "begin" || words[at - 3] == "fork");
  return after_label || ends_statement(words[at - 1]) ||
         std::find(before.begin(), before.end(), words[at - 1]) != before.end();
}

void TextChanges::replace(std::size_t offset, std::size_t length, const std::string& text) {
  auto& change = last_first_[offset];
  change = {std::max(change.first, length), change.second + text};
}

std::string TextChanges::applied_to(std::string text) const {
  for (const auto& [offset, change] : last_first_) text.replace(offset, change.first, change.second);
  return text;
}

std::size_t after_brackets(const std::vector<std::string>& words, std::size_t open) {
  int depth = 0;
  do {
    depth += (words[open] == "(" || words[open] == "[" ? 1 : 0) - (words[open] == ")" || words[open] == "]" ? 1 : 0);
  } while (++open < words.size() && depth > 0);
  return open;
}

std::vector<std::string> words_of(std::string_view text, bool vhdl, std::vector<std::size_t>* starts) {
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
    if (starts != nullptr) starts->resize(words.size(), at);
  }
  return words;
}

}  // namespace psim
