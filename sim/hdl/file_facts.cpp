#include "hdl/file_facts.hpp"

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"
#include "hdl/verilog.hpp"
#include "project/file_kinds.hpp"

namespace psim {
namespace {

void add_vhdl_facts(FileFacts& facts, const std::vector<std::string>& words) {
  const auto word = [&](std::size_t at) { return at < words.size() ? std::string_view(words[at]) : ""; };
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string_view before = word(i - 1);
    const std::string_view after = word(i + 1);
    if (!is_name(words[i])) continue;
    facts.names.insert(words[i]);
    if ((before == "entity" || before == "package" || before == "context") && after == "is")
      facts.units.insert(words[i]);
    if (before == "configuration" && after == "of") facts.units.insert(words[i]);
    if ((before == "body" || word(i - 3) == "architecture") && after == "is") facts.completes.insert(words[i]);
    if (before == "." || before == "entity" || (before == ":" && (after == "port" || after == "generic")) ||
        (before == "component" && word(i - 2) == ":") || (before == "of" && after == "is"))
      facts.wanted_units.insert(words[i]);
  }
}

class VerilogFactFinder {
 public:
  VerilogFactFinder(FileFacts& facts, const Verilog& code) : facts_(facts), code_(code) {}

  void read() {
    std::vector<std::size_t> loose;
    for (std::size_t i = 0; i < code_.size();) {
      if (const std::size_t end = directive(i); end > i) {
        i = end;
        continue;
      }
      const bool starts_unit = code_[i].is_any({"module", "macromodule", "primitive", "interface", "package"});
      const std::size_t name = i + (code_[i + 1].is_any({"automatic", "static"}) ? 2 : 1);
      if (starts_unit && code_[name].is_name() && !code_[i - 1].is_any({"(", ",", "virtual"}))
        facts_.units.insert(code_[name].name());
      note_word(i, may_name_unit(i));
      if (facts_.units.empty()) loose.push_back(i);
      ++i;
    }
    facts_.has_loose_text = facts_.units.empty() && !loose.empty();
    if (facts_.has_loose_text) note_globals(loose);
  }

 private:
  /// Whether it stands as the module of an instance, a package or an interface does.
  bool may_name_unit(std::size_t at) const {
    const Token& before = code_[at - 1];
    const Token& after = code_[at + 1];
    if (before.is_any({".", "module"})) return false;
    if (after == "(") return before.kind == Token::Kind::macro || ends_statement(before.name()) || before == "begin";
    return after.is_name() || after.kind == Token::Kind::macro || after.is_any({"#", "::"}) ||
           (after == "." && code_[at + 3].is_name());
  }

  void note_word(std::size_t at, bool may_be_unit) {
    const Token& token = code_[at];
    if (token.kind == Token::Kind::macro) facts_.used_macros.emplace(token.text.substr(1));
    if (token.kind == Token::Kind::string && token.text.size() > 2) facts_.strings.insert(unquoted(token));
    if (token.is_name()) facts_.names.insert(token.name());
    if (token.is_name() && may_be_unit) facts_.wanted_units.insert(token.name());
  }

  static std::string unquoted(const Token& token) { return std::string(token.text.substr(1, token.text.size() - 2)); }

  /// The index after the preprocessor's directive at `at`; or `at` if none is there.
  std::size_t directive(std::size_t at) {
    const Token& next = code_[at + 1];
    if (code_[at].is_any({"`else", "`endif"})) return at + 1;
    if (code_[at].is_any({"`ifdef", "`ifndef", "`elsif"})) {
      facts_.tested_macros.emplace(next.text);
    } else if (code_[at] == "`include") {
      if (next.kind == Token::Kind::string && next.text.size() > 2) facts_.includes.push_back(unquoted(next));
      if (next.kind == Token::Kind::macro) note_word(at + 1, false);
    } else if (code_[at] == "`define") {
      facts_.macros.emplace(next.text);
      std::size_t end = at + 2;
      for (; end < code_.size() && (code_[end].line == code_[end - 1].line || code_[end - 1].text.ends_with('\\'));
           ++end)
        note_word(end, true);
      return end;
    } else if (code_[at] != "`undef") {
      return at;
    }
    return at + 2;
  }

  /// Text that could only be part of a module declares nothing for others.
  void note_globals(const std::vector<std::size_t>& loose) {
    const auto is_part = [&](std::size_t at) { return code_[at].is_any({"always", "assign", "initial", "wire"}); };
    if (!code_[loose[0]].is_any(
            {"typedef", "parameter", "localparam", "function", "task", "const", "import", "class"}) ||
        std::any_of(loose.begin(), loose.end(), is_part))
      return;
    for (const std::size_t at : loose) {
      const bool declares = code_[at + 1].is_any({"=", ";", "(", ",", "}"});
      if (code_[at].is_name() && declares) facts_.globals.insert(code_[at].name());
    }
  }

  FileFacts& facts_;
  const Verilog& code_;
};

}  // namespace

bool is_encrypted(std::string_view text) {
  constexpr std::size_t kStart = 1024;
  constexpr std::ptrdiff_t kMostControls = 16;
  if (has_utf16_mark(text)) return false;
  const std::string_view start = text.substr(0, kStart);
  const auto is_control = [](unsigned char c) { return c > 0 && c < ' ' && std::isspace(c) == 0; };
  if (start.starts_with("XlxV") || std::count_if(start.begin(), start.end(), is_control) > kMostControls) return true;
  for (std::size_t at = 0; (at = text.find("protected", at)) != std::string_view::npos; ++at) {
    const std::size_t line = text.rfind('\n', at) + 1;
    std::string before(text.substr(line, std::min(at - line, kStart)));
    std::erase_if(before, [](char c) { return c == ' ' || c == '\t'; });
    if (before == "`" || before == "`pragmaprotectbegin_" || before == "`protectbegin_" ||
        before == "//pragmaprotectbegin_")
      return true;
  }
  return false;
}

FileFacts facts_of(const Path& file, const std::string& text) {
  FileFacts facts{.vhdl = is_vhdl(file), .encrypted = is_encrypted(text)};
  if (facts.vhdl) {
    add_vhdl_facts(facts, words_of(text, true));
  } else {
    const Verilog code(text.substr(text.starts_with("\xEF\xBB\xBF") ? 3 : 0), file);
    VerilogFactFinder(facts, code).read();
  }
  if (facts.encrypted) return {.vhdl = facts.vhdl, .encrypted = true, .units = facts.units};
  return facts;
}

}  // namespace psim
