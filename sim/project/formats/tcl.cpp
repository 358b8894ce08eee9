#include "project/formats/tcl.hpp"

#include <fmt/format.h>

#include <cstdlib>

#include "core/text.hpp"

namespace psim {
namespace {

/// The items of a list, without the braces that group them.
std::vector<std::string> tcl_items(std::string_view list) {
  std::vector<std::string> items{""};
  int depth = 0;
  for (const char c : list) {
    if (depth == 0 && std::isspace(static_cast<unsigned char>(c)) != 0) {
      items.emplace_back();
    } else if (!(c == '{' && depth++ == 0) && !(c == '}' && --depth == 0)) {
      items.back() += c;
    }
  }
  std::erase(items, "");
  return items;
}

/// A product or quotient of numbers, as in 1000.0 / 27.
std::optional<std::string> tcl_arithmetic(const std::string& text) {
  char* rest = nullptr;
  double value = std::strtod(text.c_str(), &rest);
  for (const char* start = text.c_str(); rest != start;) {
    while (*rest == ' ') ++rest;
    if (rest == text.c_str() + text.size()) return fmt::format("{:.6f}", value);
    const char sign = *rest;
    if (sign != '*' && sign != '/') break;
    start = rest + 1;
    const double operand = std::strtod(start, &rest);
    value = sign == '*' ? value * operand : value / operand;
    if (text.find('.') == std::string::npos) value = std::floor(value);
  }
  return std::nullopt;
}

std::optional<std::string> tcl_file_command(const std::vector<std::string>& words) {
  Path path;
  for (std::size_t i = 2; i < words.size(); ++i) path /= words[i];
  if (words[1] == "dirname") return path.parent_path().string();
  return words[1] == "join" || words[1] == "normalize" ? std::optional(path.string()) : std::nullopt;
}

}  // namespace

class Tcl::Parser {
 public:
  Parser(Tcl& tcl, const SavedText& saved) : tcl_(tcl), saved_(saved), text_(saved.text()) {}

  void script() {
    while (at_ < text_.size()) {
      if (is_blank() || text_[at_] == '\n' || text_[at_] == ';') {
        ++at_;
      } else if (text_[at_] == '#') {
        at_ = std::min(text_.find('\n', at_), text_.size());
      } else {
        const Place place = saved_.place_at(static_cast<std::ptrdiff_t>(at_));
        const std::vector<std::string> all = words(0);
        if (all.size() == 3 && all[0] == "set") {
          set(all[1], all[2]);
        } else if (!all.empty()) {
          tcl_.on_command({all, saved_.path(), place});
        }
      }
    }
  }

 private:
  static constexpr std::size_t kLongestValue = 4096;

  static std::string plain_name(const std::string& name) { return name.substr(name.starts_with("::") ? 2 : 0); }
  void set(const std::string& name, const std::string& value) {
    tcl_.variables[plain_name(name)] = value.size() > kLongestValue ? std::string(1, kUnknown) : value;
  }

  bool is_blank() const { return text_[at_] == ' ' || text_[at_] == '\t' || text_[at_] == '\r'; }
  /// The length of a backslash and the end of the line that it joins to the next; 0 if there is none here.
  std::size_t continuation() const {
    return text_.compare(at_, 2, "\\\n") == 0 ? 2 : text_.compare(at_, 3, "\\\r\n") == 0 ? 3 : 0;
  }
  bool ends_command(int depth) const {
    return at_ >= text_.size() || (depth > 0 ? text_[at_] == ']' : text_[at_] == '\n' || text_[at_] == ';');
  }
  [[noreturn]] void fail(std::size_t at, const std::string& cause) const {
    throw Error(saved_.place_at(static_cast<std::ptrdiff_t>(at)), cause);
  }

  /// One command. `depth` counts the brackets around it.
  std::vector<std::string> words(int depth) {
    constexpr std::size_t kMostWords = 10'000;
    std::vector<std::string> all;
    while (!ends_command(depth)) {
      if (all.size() == kMostWords) fail(at_, "the command is too long");
      if (is_blank() || text_[at_] == '\n' || continuation() > 0) {
        at_ += std::max<std::size_t>(continuation(), 1);
      } else {
        all.push_back(text_[at_] == '{' ? braced() : word(depth));
      }
    }
    return all;
  }

  std::string braced() {
    const std::size_t open = at_;
    for (int depth = 0; at_ < text_.size(); at_ += text_[at_] == '\\' ? 2 : 1) {
      depth += text_[at_] == '{' ? 1 : text_[at_] == '}' ? -1 : 0;
      if (depth == 0) return text_.substr(open + 1, at_++ - open - 1);
    }
    fail(open, "this brace is not closed");
  }

  std::string word(int depth) {
    const std::size_t start = at_;
    const bool quoted = text_[at_] == '"';
    at_ += quoted ? 1 : 0;
    std::string value;
    while (at_ < text_.size() &&
           (quoted ? text_[at_] != '"'
                   : !is_blank() && text_[at_] != '\n' && !ends_command(depth) && continuation() == 0)) {
      // Quartus keeps the backslashes of a Windows path, so only those before a sign escape it.
      const bool escapes =
          text_[at_] == '\\' && std::string_view("\\\"[]{}$ ").find(text_[at_ + 1]) != std::string::npos;
      const std::string piece = escapes             ? std::string(1, text_[(at_ += 2) - 1])
                                : text_[at_] == '$' ? variable()
                                : text_[at_] == '[' ? bracketed(depth + 1)
                                                    : std::string(1, text_[at_++]);
      value += value.size() < kLongestValue ? piece : value.back() == kUnknown ? "" : std::string(1, kUnknown);
    }
    if (quoted && at_++ >= text_.size()) fail(start, "this quote is not closed");
    return value;
  }

  std::string variable() {
    const std::size_t start = ++at_;
    const auto in_name = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == ':'; };
    while (at_ < text_.size() && in_name(text_[at_])) ++at_;
    if (at_ > start && text_[at_] == '(') at_ = std::min(text_.find_first_of(")\n", at_), text_.size() - 1) + 1;
    const std::string name = at_ == start && text_[at_] == '{' ? braced() : text_.substr(start, at_ - start);
    if (name.empty()) return "$";
    const auto found = tcl_.variables.find(plain_name(name));
    return found == tcl_.variables.end() ? std::string(1, kUnknown) : found->second;
  }

  std::string bracketed(int depth) {
    constexpr int kDeepest = 32;
    const std::size_t open = at_++;
    if (depth > kDeepest) fail(open, "the brackets are nested too deeply");
    const std::vector<std::string> inner = words(depth);
    if (at_++ >= text_.size()) fail(open, "this bracket is not closed");
    return tcl_.evaluate(inner, saved_.path());
  }

  Tcl& tcl_;
  const SavedText& saved_;
  const std::string& text_;
  std::size_t at_ = 0;
};

std::string Tcl::evaluate(const std::vector<std::string>& words, const Path& file) const {
  std::string unknown(1, kUnknown);
  if (words.empty()) return "";
  const std::string& name = words[0];
  std::vector<std::string> rest(words.begin() + 1, words.end());
  // The index of a port's bit, as in led[3], is no command.
  if (words.size() == 1 && name.find_first_not_of("0123456789*.:") == std::string::npos) return "[" + name + "]";
  if (name == "pwd") return open_files_.front().parent_path().string();
  if (name == "info" && rest == std::vector<std::string>{"script"}) return file.string();
  if (name == "file" && words.size() > 2) return tcl_file_command(words).value_or(unknown);
  if (name == "expr") return tcl_arithmetic(join(rest, " ")).value_or(unknown);
  if (name == "list") return "{" + join(rest, "} {") + "}";
  if (name == "join" && !rest.empty()) return join(tcl_items(rest[0]), rest.size() > 1 ? rest[1] : " ");
  if (name == "regexp" && rest.size() == 3 && rest[0] == "-inline" && (rest[1] == "[0-9]+" || rest[1] == "\\d+")) {
    const std::string digits = rest[2].substr(std::min(rest[2].find_first_of("0123456789"), rest[2].size()));
    return digits.substr(0, digits.find_first_not_of("0123456789"));
  }
  if (name != "get_ports") return unknown;
  std::erase_if(rest, [](const std::string& word) { return word.starts_with('-'); });
  return join(tcl_items(join(rest, " ")), " ");
}

void Tcl::run(const Path& file) {
  constexpr int kMostFiles = 5000;
  constexpr std::size_t kDeepest = 32;
  if (std::find(open_files_.begin(), open_files_.end(), file) != open_files_.end()) return;
  if (++files_read_ > kMostFiles || open_files_.size() == kDeepest)
    throw Error({shown(file), 1}, "the files of the project name each other without end");
  const SavedText saved(file);
  open_files_.push_back(file);
  Parser(*this, saved).script();
  open_files_.pop_back();
}

}  // namespace psim
