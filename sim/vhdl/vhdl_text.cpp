#include "vhdl/vhdl_text.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

bool is_vhdl_name_byte(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

/// The length of a string or an extended name, in which a doubled mark stands for itself.
std::size_t quoted_length(std::string_view rest) {
  std::size_t end = 1;
  for (; end < rest.size() && rest[end] != '\n'; ++end) {
    if (rest[end] != rest[0]) continue;
    if (++end == rest.size() || rest[end] != rest[0]) break;
  }
  return end;
}

/// The length of a name, a number, or a literal such as x"FF".
std::size_t plain_length(std::string_view rest) {
  const bool number = std::isdigit(static_cast<unsigned char>(rest[0])) != 0;
  std::size_t end = 1;
  while (end < rest.size() && (is_vhdl_name_byte(rest[end]) || (number && (rest[end] == '#' || rest[end] == '.'))))
    ++end;
  const bool base = lower_case(rest.substr(0, end)).find_first_not_of("0123456789usboxd") == std::string::npos;
  return base && rest.substr(end).starts_with('"') ? end + quoted_length(rest.substr(end)) : end;
}

std::size_t word_length(std::string_view rest) {
  if (rest[0] == '"' || rest[0] == '\\') return quoted_length(rest);
  if (is_vhdl_name_byte(rest[0])) return plain_length(rest);
  // The first mark of t'('1') starts no character.
  const bool qualifies = rest.starts_with("'('") && rest.size() > 4 && rest[4] == '\'' && rest[3] != ',';
  if (rest[0] == '\'' && rest.size() > 2 && rest[2] == '\'' && !qualifies) return 3;
  for (const std::string_view sign : {"<=", ">=", ":=", "=>", "/=", "->", "<>", "**"}) {
    if (rest.starts_with(sign)) return 2;
  }
  return 1;
}

}  // namespace

VhdlText::VhdlText(Path path, std::string text) : path_(std::move(path)), text_(std::move(text)) {
  int line = 1;
  for (std::size_t at = 0; at < text_.size();) {
    const std::string_view rest = std::string_view(text_).substr(at);
    std::string_view taken = rest.substr(0, 1);
    if (rest.starts_with("--")) {
      taken = rest.substr(0, rest.find_first_of("\r\n"));
      comments_.push_back({at, line, std::string(taken)});
    } else if (rest.starts_with("/*")) {
      taken = rest.substr(0, std::min(rest.find("*/", 2), rest.size()) + 2);
    } else if (static_cast<unsigned char>(rest[0]) > ' ' && static_cast<unsigned char>(rest[0]) < 0x80) {
      taken = rest.substr(0, word_length(rest));
      words_.push_back({is_vhdl_name_byte(rest[0]) ? lower_case(taken) : std::string(taken), at, line});
    }
    line += static_cast<int>(std::count(taken.begin(), taken.end(), '\n'));
    at += taken.size();
  }
  words_.push_back({"", text_.size(), line});
}

std::size_t VhdlText::find(WordRange range, std::initializer_list<std::string_view> wanted) const {
  int depth = 0;
  for (std::size_t at = range.begin; at < range.end; ++at) {
    const std::string& text = (*this)[at];
    if (depth <= 0 && std::find(wanted.begin(), wanted.end(), text) != wanted.end()) return at;
    depth += (text == "(" || text == "{" ? 1 : 0) - (text == ")" || text == "}" ? 1 : 0);
  }
  return range.end;
}

bool VhdlText::has(WordRange range, std::initializer_list<std::string_view> wanted) const {
  for (std::size_t at = range.begin; at < range.end; ++at) {
    if (std::find(wanted.begin(), wanted.end(), (*this)[at]) != wanted.end()) return true;
  }
  return false;
}

std::vector<WordRange> VhdlText::split_at(WordRange range, std::string_view separator) const {
  std::vector<WordRange> parts;
  for (; !range.empty(); range.begin = parts.back().end + 1) parts.push_back({range.begin, find(range, {separator})});
  return parts;
}

std::string VhdlText::spelled(WordRange range) const {
  std::string text;
  for (std::size_t at = range.begin; at < range.end; ++at) {
    if (at > range.begin && start(at) > stop(at - 1)) text += ' ';
    text += text_.substr(start(at), stop(at) - start(at));
  }
  return text;
}

void VhdlEdits::erase(WordRange range) {
  for (std::size_t at = range.begin; at < range.end; ++at) blanks_.emplace_back(source_.start(at), source_[at].size());
}

std::string VhdlEdits::result() const {
  std::string kept = source_.text();
  for (const auto& [offset, length] : blanks_) kept.replace(offset, length, length, ' ');
  std::string text;
  std::size_t done = 0;
  for (const auto& [offset, insertion] : insertions_) {
    text += kept.substr(done, offset - done) + insertion;
    done = offset;
  }
  return text + kept.substr(done);
}

}  // namespace psim
