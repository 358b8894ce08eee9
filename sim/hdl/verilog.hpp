#pragma once

#include <algorithm>
#include <initializer_list>
#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// The tokens from `first` up to, but without, `end`.
struct TokenRange {
  std::size_t first = 0;
  std::size_t end = 0;

  bool empty() const { return first >= end; }
  std::size_t size() const { return empty() ? 0 : end - first; }
  bool contains(std::size_t token) const { return token >= first && token < end; }
};

struct Token {
  /// A keyword is a name too: which words are reserved depends on the language's version.
  enum class Kind { none, name, number, string, sign, macro };

  Kind kind = Kind::none;
  std::string_view text;
  std::size_t offset = 0;
  int file = 0;
  int line = 0;

  bool is_name() const { return kind == Kind::name; }
  bool operator==(std::string_view word) const { return text == word; }
  bool is_any(std::initializer_list<std::string_view> words) const {
    return std::find(words.begin(), words.end(), text) != words.end();
  }
  /// The name that it declares or refers to: \a and a are the same.
  std::string name() const { return std::string(text.substr(text.starts_with('\\') ? 1 : 0)); }
  /// Its text, fit to be followed by anything.
  std::string spelled() const { return std::string(text) + (text.starts_with('\\') ? " " : ""); }
  std::size_t end() const { return offset + text.size(); }
};

/// Verilog as the preprocessor leaves it, in tokens. Any text can be read; what is wrong with it is for Verilator to
/// say.
class Verilog {
 public:
  /// Places are in `file` until a `line directive says otherwise.
  Verilog(std::string text, const Path& file);

  const std::string& text() const { return *text_; }
  std::size_t size() const { return tokens_.size(); }
  /// Any index may be asked for: outside the text, the token is of kind `none`.
  const Token& operator[](std::size_t index) const { return index < tokens_.size() ? tokens_[index] : nothing_; }
  /// The index after the token and, if it opens a bracket, after all that is in it.
  std::size_t after(std::size_t index) const { return index < after_.size() ? after_[index] : index + 1; }
  /// The first `sign` in `range` that is outside brackets, or the end of the range.
  std::size_t find(TokenRange range, std::string_view sign) const;
  /// The pieces of `range` between its commas that are outside brackets. An empty range has none.
  std::vector<TokenRange> list(TokenRange range) const;
  /// What is between the bracket at `open` and its partner.
  TokenRange inside(std::size_t open) const { return {open + 1, after(open) - 1}; }
  /// The tokens on one line.
  std::string spelled(TokenRange range) const;

  Place place(const Token& token) const;
  /// The source and every file that it included.
  const std::vector<Path>& files() const { return files_; }
  /// The directives that the preprocessor leaves, each with its arguments, and comments that begin with "verilator".
  const std::vector<Token>& directives() const { return directives_; }
  /// The attributes and the comments, in their order.
  const std::vector<Token>& remarks() const { return remarks_; }
  /// The last directive that starts with `keyword` before `offset`; empty if there is none.
  std::string_view directive_before(std::size_t offset, std::string_view keyword) const;

 private:
  class Reader;

  std::shared_ptr<const std::string> text_;
  std::vector<Token> tokens_;
  std::vector<std::size_t> after_;
  std::vector<Token> directives_;
  std::vector<Token> remarks_;
  std::vector<Path> files_;
  Token nothing_;
};

/// Any text as a Verilog string.
std::string verilog_string(std::string_view text);
/// Whether a number has a Z digit.
bool has_z_digit(const Token& token);
/// The value of a number in plain decimal digits.
std::optional<int> plain_number(const Token& token);

}  // namespace psim
