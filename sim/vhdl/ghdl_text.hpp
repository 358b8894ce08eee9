#pragma once

// Small tools for the lines of GHDL's Verilog.
#include <functional>
#include <optional>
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

/// A line that gives a whole net a value, in any kind of statement.
struct Assignment {
  std::string before;
  std::string target;
  std::string sign;
  std::string value;

  static std::optional<Assignment> in(const std::string& line) {
    const std::size_t sign = std::min(line.find(" = "), line.find(" <= "));
    if (sign == std::string::npos || !is_word_byte(line[sign - 1])) return std::nullopt;
    const std::size_t target = line.rfind(' ', sign - 1) + 1;
    const std::size_t value = line.find("= ", sign) + 2;
    return Assignment{line.substr(0, target), line.substr(target, sign - target), line.substr(sign, value - sign),
                      line.substr(value, line.find(';') - value)};
  }
};

/// The name of a module, from its lines.
inline std::string module_name(const Lines& module) { return module[0].substr(module[0].find(' ') + 1); }

/// A line such as `    .clk(n5_o),`, which gives an instance's port or parameter a value.
struct Connection {
  std::string name;
  std::string value;
  /// What follows the value's closing bracket.
  std::string rest;

  static std::optional<Connection> in(const std::string& line) {
    constexpr std::string_view kStart = "    .";
    const std::size_t open = line.find('(');
    const std::size_t close = line.find(')', open);
    if (!line.starts_with(kStart) || close == std::string::npos) return std::nullopt;
    return Connection{line.substr(kStart.size(), open - kStart.size()), line.substr(open + 1, close - open - 1),
                      line.substr(close + 1)};
  }
  std::string line() const { return "    ." + name + "(" + value + ")" + rest; }
};

/// The module of the instance that starts at this line, or nothing.
inline std::string instantiated_module(const std::string& line) {
  const bool starts = line.starts_with("  ") && line.ends_with("(") && line[2] != ' ';
  return starts ? line.substr(2, line.find(' ', 2) - 2) : "";
}

}  // namespace psim
