#include "hdl/verilog.hpp"

#include <fmt/format.h>

#include <charconv>
#include <map>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr std::string_view kDigits = "0123456789_";
constexpr std::string_view kBlanks = " \t";

/// The longer of two signs that start alike comes first.
constexpr std::string_view kLongSigns[] = {"<<<=", ">>>=", "===", "!==", "==?", "!=?", "<<=", ">>=", "<<<",
                                           ">>>",  "|->",  "|=>", "==",  "!=",  "<=",  ">=",  "&&",  "||",
                                           "<<",   ">>",   "++",  "--",  "+=",  "-=",  "*=",  "/=",  "%=",
                                           "&=",   "|=",   "^=",  "::",  "+:",  "-:",  "->",  "##",  ".*"};

/// The directives that reach Verilator's parser, with the words that follow each; -1 stands for the rest of the line.
const std::map<std::string_view, int> kDirectives = {{"`accelerate", 0},
                                                     {"`autoexpand_vectornets", 0},
                                                     {"`begin_keywords", 1},
                                                     {"`celldefine", 0},
                                                     {"`default_decay_time", -1},
                                                     {"`default_nettype", 1},
                                                     {"`default_trireg_strength", -1},
                                                     {"`delay_mode_distributed", 0},
                                                     {"`delay_mode_path", 0},
                                                     {"`delay_mode_unit", 0},
                                                     {"`delay_mode_zero", 0},
                                                     {"`disable_portfaults", 0},
                                                     {"`enable_portfaults", 0},
                                                     {"`end_keywords", 0},
                                                     {"`endcelldefine", 0},
                                                     {"`endprotect", 0},
                                                     {"`expand_vectornets", 0},
                                                     {"`inline", 0},
                                                     {"`line", -1},
                                                     {"`noaccelerate", 0},
                                                     {"`noexpand_vectornets", 0},
                                                     {"`noremove_gatenames", 0},
                                                     {"`noremove_netnames", 0},
                                                     {"`nosuppress_faults", 0},
                                                     {"`nounconnected_drive", 0},
                                                     {"`portcoerce", 0},
                                                     {"`pragma", -1},
                                                     {"`protect", 0},
                                                     {"`remove_gatenames", 0},
                                                     {"`remove_netnames", 0},
                                                     {"`resetall", 0},
                                                     {"`suppress_faults", 0},
                                                     {"`timescale", -1},
                                                     {"`unconnected_drive", 1},
                                                     {"`uselib", -1},
                                                     {"`verilog", 0}};

bool is_verilog_letter(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '$'; }

}  // namespace

class Verilog::Reader {
 public:
  explicit Reader(Verilog& code) : code_(code), text_(code.text()) {}

  void read() {
    while (at_ < text_.size()) read_next();
    pair_brackets();
  }

 private:
  char byte(std::size_t at) const { return at < text_.size() ? text_[at] : '\0'; }
  bool byte_in(std::size_t at, std::string_view set) const { return set.find(byte(at)) != std::string_view::npos; }
  std::size_t past_all(std::size_t from, std::string_view set) const {
    return std::min(text_.find_first_not_of(set, from), text_.size());
  }
  std::size_t up_to(std::size_t from, std::string_view mark) const {
    return std::min(text_.find(mark, from), text_.size());
  }
  std::size_t up_to_blank(std::size_t from) const {
    return std::min(text_.find_first_of(" \t\r\n", from), text_.size());
  }
  std::size_t past_name(std::size_t from) const {
    while (is_verilog_letter(byte(from))) ++from;
    return from;
  }

  /// Moves to `end`, and returns what was passed.
  Token take(Token::Kind kind, std::size_t end) {
    const Token token{kind, text_.substr(at_, end - at_), at_, file_, line_};
    line_ += static_cast<int>(std::count(token.text.begin(), token.text.end(), '\n'));
    at_ = token.end();
    return token;
  }
  void add(Token::Kind kind, std::size_t end) { code_.tokens_.push_back(take(kind, end)); }

  void read_next() {
    const std::string_view rest = text_.substr(at_);
    if (static_cast<unsigned char>(rest[0]) <= ' ') {
      take(Token::Kind::none, at_ + 1);
    } else if (rest.starts_with("//")) {
      code_.remarks_.push_back(take(Token::Kind::none, up_to(at_, "\n")));
    } else if (rest.starts_with("/*")) {
      const Token& comment = code_.remarks_.emplace_back(take(Token::Kind::none, up_to(at_ + 2, "*/") + 2));
      if (comment.text.starts_with("/*verilator")) code_.directives_.push_back(comment);
    } else if (rest.starts_with("(*") && byte(past_all(at_ + 2, " \t\r\n")) != ')') {
      code_.remarks_.push_back(take(Token::Kind::none, up_to(at_ + 2, "*)") + 2));
    } else if (rest[0] == '`') {
      read_directive();
    } else if (rest[0] == '"') {
      add(Token::Kind::string, past_string());
    } else if (rest[0] == '\\') {
      add(Token::Kind::name, up_to_blank(at_));
    } else if (const std::size_t end = past_number(); end > at_) {
      add(Token::Kind::number, end);
    } else if (is_verilog_letter(rest[0])) {
      add(Token::Kind::name, past_name(at_));
    } else {
      const auto* sign = std::find_if(std::begin(kLongSigns), std::end(kLongSigns),
                                      [&](std::string_view known) { return rest.starts_with(known); });
      add(Token::Kind::sign, at_ + (sign == std::end(kLongSigns) ? 1 : sign->size()));
    }
  }

  std::size_t past_string() const {
    if (text_.substr(at_).starts_with(R"(""")")) return up_to(at_ + 3, R"(""")") + 3;
    std::size_t end = at_ + 1;
    while (end < text_.size() && text_[end] != '"' && text_[end] != '\n') end += text_[end] == '\\' ? 2 : 1;
    return end + 1;
  }

  /// The end of the base and digits that start at `tick`, or 0.
  std::size_t past_based(std::size_t tick) const {
    const std::size_t base = tick + (byte_in(tick + 1, "sS") ? 2 : 1);
    if (byte(tick) != '\'' || !byte_in(base, "bodhBODH")) return 0;
    return past_all(past_all(base + 1, kBlanks), "0123456789abcdefABCDEFxXzZ?_");
  }

  std::size_t past_number() const {
    if (byte(at_) == '\'') return byte_in(at_ + 1, "01xXzZ") ? at_ + 2 : past_based(at_);
    if (std::isdigit(static_cast<unsigned char>(byte(at_))) == 0) return 0;
    std::size_t end = past_all(at_, kDigits);
    const bool is_delay = !code_.tokens_.empty() && code_.tokens_.back() == "#";
    if (const std::size_t based = past_based(is_delay ? end : past_all(end, kBlanks))) return based;
    if (byte(end) == '.' && byte_in(end + 1, kDigits)) end = past_all(end + 1, kDigits);
    const std::size_t exponent = end + (byte_in(end + 1, "+-") ? 2 : 1);
    if (byte_in(end, "eE") && byte_in(exponent, kDigits)) end = past_all(exponent, kDigits);
    const std::string_view unit = text_.substr(end, past_name(end) - end);
    const bool is_time = unit == "s" || unit == "step" || (unit.size() == 2 && unit[1] == 's' && byte_in(end, "munpf"));
    return is_time ? end + unit.size() : end;
  }

  void read_directive() {
    std::size_t end = past_name(at_ + 1);
    const std::string_view keyword = text_.substr(at_, end - at_);
    const auto known = kDirectives.find(keyword);
    if (keyword.starts_with("`systemc_") || keyword == "`verilator_config") {
      end = up_to(end, "`verilog");
    } else if (known == kDirectives.end()) {
      add(Token::Kind::macro, end);
      return;
    } else if (known->second != 0) {
      end = known->second < 0 ? up_to(end, "\n") : up_to_blank(past_all(end, kBlanks));
    }
    const Token directive = take(Token::Kind::none, end);
    if (keyword == "`line") {
      move_to(directive.text);
    } else {
      code_.directives_.push_back(directive);
    }
  }

  void move_to(std::string_view directive) {
    const std::size_t open = directive.find('"');
    const std::size_t close = directive.rfind('"');
    const std::optional<int> line = plain_number({Token::Kind::number, trim(directive.substr(0, open).substr(5))});
    if (open == close || !line) return;
    const Path file = directive.substr(open + 1, close - open - 1);
    const auto [entry, is_new] = indices_.emplace(file.string(), static_cast<int>(code_.files_.size()));
    if (is_new) code_.files_.push_back(file);
    file_ = entry->second;
    line_ = *line - 1;
  }

  void pair_brackets() {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < code_.size(); ++i) {
      code_.after_.push_back(i + 1);
      if (code_[i].is_any({"(", "[", "{"})) open.push_back(i);
      // A bracket that is never closed must not swallow the modules after it.
      if (code_[i] == "endmodule") open.clear();
      if (!code_[i].is_any({")", "]", "}"}) || open.empty()) continue;
      code_.after_[open.back()] = i + 1;
      open.pop_back();
    }
  }

  Verilog& code_;
  std::string_view text_;
  std::size_t at_ = 0;
  int file_ = 0;
  int line_ = 1;
  std::map<std::string, int> indices_;
};

Verilog::Verilog(std::string text, const Path& file)
    : text_(std::make_shared<const std::string>(std::move(text))), files_{file} {
  nothing_.offset = text_->size();
  Reader(*this).read();
}

std::size_t Verilog::find(TokenRange range, std::string_view sign) const {
  while (!range.empty() && (*this)[range.first] != sign) range.first = after(range.first);
  return std::min(range.first, range.end);
}

std::vector<TokenRange> Verilog::list(TokenRange range) const {
  std::vector<TokenRange> pieces;
  for (std::size_t first = range.first; !range.empty() && first <= range.end; first = pieces.back().end + 1)
    pieces.push_back({first, find({first, range.end}, ",")});
  return pieces;
}

std::string Verilog::spelled(TokenRange range) const {
  std::string text;
  for (std::size_t i = range.first; i < range.end; ++i) {
    if (i > range.first && (*this)[i - 1].end() != (*this)[i].offset) text += ' ';
    text += (*this)[i].spelled();
  }
  return text;
}

Place Verilog::place(const Token& token) const { return {shown(files_[token.file]), token.line}; }

std::string_view Verilog::directive_before(std::size_t offset, std::string_view keyword) const {
  const auto last = std::find_if(directives_.rbegin(), directives_.rend(), [&](const Token& directive) {
    return directive.offset < offset && directive.text.starts_with(keyword);
  });
  return last == directives_.rend() ? "" : last->text;
}

std::string verilog_string(std::string_view text) {
  std::string quoted = "\"";
  for (const unsigned char c : text)
    quoted += c < ' ' || c > '~' || c == '"' || c == '\\' ? fmt::format("\\{:03o}", c) : std::string(1, c);
  return quoted + '"';
}

bool has_z_digit(const Token& token) {
  return token.kind == Token::Kind::number && token.text.find_first_of("zZ?") != std::string_view::npos;
}

std::optional<int> plain_number(const Token& token) {
  constexpr int kLargest = 1'000'000'000;
  int value = 0;
  const char* end = token.text.data() + token.text.size();
  const auto [stop, error] = std::from_chars(token.text.data(), end, value);
  const bool plain = token.kind == Token::Kind::number && error == std::errc() && stop == end;
  return plain && value >= 0 && value <= kLargest ? std::optional(value) : std::nullopt;
}

}  // namespace psim
