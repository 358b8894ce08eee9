#include "verilator/generated_code.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr std::string_view kInlinedMark = "// Inlined CFunc: ";
constexpr int kDeepestStatement = 1000;

bool is_cpp_letter(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_'; }

std::size_t length_through(std::string_view text, std::string_view end) {
  const std::size_t at = text.find(end, 1);
  if (at == std::string_view::npos) throw UnknownForm{};
  return at + end.size();
}

std::size_t cpp_token_length(std::string_view text) {
  std::size_t length = 1;
  if (is_cpp_letter(text[0])) {
    while (length < text.size() && is_cpp_letter(text[length])) ++length;
    if (text.substr(length - 1).starts_with("R\"")) throw UnknownForm{};
    return length;
  }
  if (text[0] == '"' || text[0] == '\'') {
    while (length < text.size() && text[length] != text[0]) length += text[length] == '\\' ? 2 : 1;
    if (length >= text.size()) throw UnknownForm{};
    return length + 1;
  }
  for (const std::string_view pair : {"->", "::", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||"}) {
    if (text.starts_with(pair)) return pair.size();
  }
  return 1;
}

/// The only comments that are kept are those that name an inlined function.
std::vector<std::string_view> cpp_tokens(std::string_view text) {
  std::vector<std::string_view> tokens;
  for (std::size_t length = 0; !text.empty(); text.remove_prefix(length)) {
    if (std::isspace(static_cast<unsigned char>(text[0])) != 0) {
      length = 1;
    } else if (text.starts_with("//") || text.starts_with("#include ")) {
      length = length_through(text, "\n") - 1;
      if (text.starts_with(kInlinedMark)) tokens.push_back(text.substr(0, length));
    } else if (text.starts_with("/*")) {
      length = length_through(text, "*/");
    } else if (text.starts_with("#ifdef VL_DEBUG\n")) {
      length = length_through(text, "\n#");
      if (!text.substr(length).starts_with("endif")) throw UnknownForm{};
      length += std::string_view("endif").size();
    } else if (text[0] == '#') {
      throw UnknownForm{};
    } else {
      length = cpp_token_length(text);
      tokens.push_back(text.substr(0, length));
    }
  }
  return tokens;
}

class CppParser {
 public:
  explicit CppParser(CppTokens tokens) : tokens_(tokens) {}

  bool at_end() const { return at_ == tokens_.size(); }
  bool at(std::string_view token) const { return !at_end() && tokens_[at_] == token; }
  bool take(std::string_view token) {
    const bool found = at(token);
    if (found) ++at_;
    return found;
  }

  /// Takes tokens and whole brackets, up to but without one of `stops`.
  CppTokens until(std::string_view stops) {
    const std::size_t from = at_;
    for (int depth = 0; !at_end() && depth >= 0; ++at_) {
      const char first = tokens_[at_][0];
      if (depth == 0 && stops.find(first) != std::string_view::npos) return since(from);
      if (first == '(' || first == '{') ++depth;
      if (first == ')' || first == '}') --depth;
    }
    throw UnknownForm{};
  }

  CppStatement statement(int depth = 0) {
    if (depth > kDeepestStatement) throw UnknownForm{};
    const std::size_t from = at_;
    CppStatement result;
    if (take("{")) {
      result.kind = CppStatement::Kind::block;
      if (!at_end() && tokens_[at_].starts_with(kInlinedMark))
        result.inlined = trim(tokens_[at_++].substr(kInlinedMark.size()));
      while (!take("}")) {
        CppStatement part = statement(depth + 1);
        if (!is_preamble(part)) result.parts.push_back(std::move(part));
      }
    } else if (take("if")) {
      result.kind = CppStatement::Kind::branch;
      result.head = condition();
      result.parts.push_back(statement(depth + 1));
      if (take("else")) result.parts.push_back(statement(depth + 1));
    } else if (take("while") || take("for")) {
      result.kind = CppStatement::Kind::loop;
      result.head = condition();
      result.parts.push_back(statement(depth + 1));
    } else if (take("do")) {
      result.kind = CppStatement::Kind::loop;
      result.parts.push_back(statement(depth + 1));
      expect("while");
      result.head = condition();
      expect(";");
    } else {
      result.head = until(";");
      expect(";");
    }
    result.tokens = since(from);
    return result;
  }

  void expect(std::string_view token) {
    if (!take(token)) throw UnknownForm{};
  }

 private:
  CppTokens since(std::size_t from) const { return tokens_.subspan(from, at_ - from); }

  CppTokens condition() {
    expect("(");
    const CppTokens inside = until(")");
    expect(")");
    return inside;
  }

  static bool is_preamble(const CppStatement& statement) {
    constexpr std::size_t kLongest = 20;
    if (statement.tokens[0] == "VL_DEBUG_IF") return true;
    if (statement.tokens.size() > kLongest) return false;
    const std::string shape = shape_of(statement.tokens);
    return shape == "if(false&&vlSelf){}" || shape == "(void)vlSelf;" ||
           shape == "Vdesign__Syms*const__restrictvlSymspVL_ATTR_UNUSED=vlSymsp;" ||
           shape == "auto&vlSelfRef=std::ref(*vlSelf).get();";
  }

  CppTokens tokens_;
  std::size_t at_ = 0;
};

const CppStatement* inlined_in(const CppStatement& statement, std::string_view name) {
  if (statement.inlined == name) return &statement;
  for (const CppStatement& part : statement.parts) {
    if (const CppStatement* found = inlined_in(part, name)) return found;
  }
  return nullptr;
}

}  // namespace

GeneratedCode::GeneratedCode(std::vector<std::string> texts) : texts_(std::move(texts)) {
  for (const std::string& text : texts_) add_functions(tokens_.emplace_back(cpp_tokens(text)));
}

void GeneratedCode::add_functions(CppTokens file) {
  for (CppParser parser(file); !parser.at_end();) {
    const CppTokens head = parser.until(";{");
    if (parser.take(";")) continue;
    const auto open = std::find(head.begin(), head.end(), "(");
    if (open == head.begin() || open == head.end() || head.back() != ")") {
      // A table, a constructor's initialiser, or a method that changes nothing.
      parser.expect("{");
      parser.until("}");
      parser.expect("}");
      continue;
    }
    const bool method = open - head.begin() >= 3 && open[-2] == "::";
    functions_.emplace(shape_of({open - (method ? 3 : 1), open}), parser.statement());
  }
}

const CppStatement* GeneratedCode::root_function(std::string_view name) const {
  if (const auto own = functions_.find(std::string(kRoot) + std::string(name)); own != functions_.end())
    return &own->second;
  for (const auto& [outer, body] : functions_) {
    if (const CppStatement* found = outer.starts_with(kRoot) ? inlined_in(body, name) : nullptr) return found;
  }
  return nullptr;
}

bool is_cpp_name(std::string_view token) {
  return is_cpp_letter(token[0]) && std::isdigit(static_cast<unsigned char>(token[0])) == 0;
}

bool mentions(CppTokens tokens, std::string_view part) {
  return std::any_of(tokens.begin(), tokens.end(),
                     [&](std::string_view token) { return token.find(part) != std::string_view::npos; });
}

std::string source_of(CppTokens tokens) {
  return tokens.empty() ? "" : std::string(tokens.front().begin(), tokens.back().end());
}

std::string shape_of(CppTokens tokens) {
  std::string shape;
  for (const std::string_view token : tokens) shape += token;
  return replace_all(replace_all(shape, "vlSelf->", ""), "vlSelfRef.", "");
}

}  // namespace psim
