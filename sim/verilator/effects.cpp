#include "verilator/effects.hpp"

#include <algorithm>
#include <utility>

namespace psim {
namespace {

constexpr int kDeepestCall = 8;

bool is_cpp_type(std::string_view name) {
  static const CppNames types{"CData", "SData", "IData", "QData", "EData", "VlWide", "VlUnpacked"};
  return types.contains(name);
}

/// Verilator's helpers for integers. Those with a W in their suffix take wide values, and may write to an argument.
bool is_arithmetic(std::string_view name) {
  static const CppNames operations{"LIKELY", "UNLIKELY", "REDXOR", "COUNTONES", "SHIFTL", "SHIFTR", "SHIFTRS",
                                   "EXTEND", "EXTENDS",  "LTS",    "LTES",      "GTS",    "GTES",   "MULS",
                                   "DIV",    "DIVS",     "MODDIV", "MODDIVS",   "ONEHOT", "ONEHOT0"};
  if (!name.starts_with("VL_")) return false;
  name.remove_prefix(3);
  const std::size_t suffix = name.find('_');
  return operations.contains(name.substr(0, suffix)) && name.find('W', suffix) == std::string_view::npos;
}

bool is_pure_operator(std::string_view token) {
  static const CppNames operators{"(", ")", "[", "]", ",",  "?",  ":",  "+",  "-",  "*",  "/",  "%",  "&",  "|", "^",
                                  "~", "!", "<", ">", "<=", ">=", "==", "!=", "<<", ">>", "&&", "||", "->", "."};
  return operators.contains(token);
}

bool is_own(std::string_view token) { return token == "vlSelf" || token == "vlSelfRef"; }

class EffectFinder {
 public:
  EffectFinder(const GeneratedCode& code, CppNames locals) : code_(code), locals_(std::move(locals)) {}

  void add(const CppStatement& statement) {
    if (effects.opaque) return;
    if (statement.kind == CppStatement::Kind::simple) return add_simple(statement.head);
    if (statement.kind == CppStatement::Kind::block) {
      for (const CppStatement& part : statement.parts) add(part);
      return;
    }
    read(statement.head);
    // After a branch or a loop, only what is written on every way through it is certain.
    const std::size_t before = certain_.size();
    add(statement.parts[0]);
    if (statement.kind == CppStatement::Kind::loop && share_a_name(effects.writes, effects.inputs))
      effects.feeds_back = true;
    const CppNames first(certain_.begin() + before, certain_.end());
    certain_.resize(before);
    if (statement.parts.size() > 1) add(statement.parts[1]);
    certain_.erase(std::remove_if(certain_.begin() + before, certain_.end(),
                                  [&](std::string_view name) { return !first.contains(name); }),
                   certain_.end());
  }

  Effects effects;

 private:
  void add_simple(CppTokens tokens) {
    if (tokens.empty()) return;
    const auto equals = std::find(tokens.begin(), tokens.end(), "=");
    if (equals != tokens.end()) {
      read({equals + 1, tokens.end()});
      write({tokens.begin(), equals});
    } else if (is_cpp_type(tokens[0]) && is_cpp_name(tokens.back())) {
      locals_.insert(tokens.back());
    } else {
      call(tokens);
    }
  }

  /// Whether token `i` names a variable of the top level itself, of which there is only one.
  bool is_of_root(CppTokens tokens, std::size_t i) const { return in_root_ && i >= 2 && is_own(tokens[i - 2]); }

  static bool is_member(CppTokens tokens, std::size_t i) {
    return i >= 2 && is_cpp_name(tokens[i]) && (tokens[i - 1] == "->" || tokens[i - 1] == ".");
  }

  void read(CppTokens tokens) {
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const std::string_view token = tokens[i];
      const std::string_view next = i + 1 < tokens.size() ? tokens[i + 1] : "";
      if (is_member(tokens, i)) {
        if (next == "(") effects.opaque = true;
        const bool known =
            is_of_root(tokens, i) && std::find(certain_.begin(), certain_.end(), token) != certain_.end();
        if (!known && tokens[i - 2] != "vlSymsp") effects.inputs.insert(token);
      } else if (!is_harmless(token, next)) {
        effects.opaque = true;
      }
    }
  }

  bool is_harmless(std::string_view token, std::string_view next) const {
    if (is_own(token) || token == "vlSymsp") return next == "->" || next == ".";
    return std::isdigit(static_cast<unsigned char>(token[0])) != 0 || is_pure_operator(token) || is_cpp_type(token) ||
           locals_.contains(token) || is_arithmetic(token) || token.starts_with("Vdesign__ConstPool__");
  }

  /// The target is a name, then members and indices.
  void write(CppTokens target) {
    if (target.empty() || !(is_own(target[0]) || target[0] == "vlSymsp" || locals_.contains(target[0])))
      effects.opaque = true;
    std::vector<std::string_view> written;
    for (std::size_t i = 1; i < target.size(); ++i) {
      if (target[i] == "[") {
        const std::size_t from = i + 1;
        for (int depth = 1; depth > 0 && ++i < target.size();)
          depth += target[i] == "[" ? 1 : target[i] == "]" ? -1 : 0;
        read(target.subspan(from, i - from));
      } else if (is_member(target, i)) {
        if (target[i - 2] != "vlSymsp") written.push_back(target[i]);
      } else if (target[i] != "->" && target[i] != ".") {
        effects.opaque = true;
      }
    }
    for (const std::string_view name : written) {
      effects.writes.insert(name);
      if (effects.inputs.contains(name)) effects.feeds_back = true;
    }
    if (target.size() == 3 && is_of_root(target, 2)) certain_.push_back(target[2]);
  }

  /// The PLL stand-in's call to panelsim touches nothing of the model but its arguments: the PLL, and the result.
  void report_reference(CppTokens tokens) {
    const auto comma = std::find(tokens.begin(), tokens.end(), ",");
    if (comma == tokens.end()) throw UnknownForm{};
    read({tokens.begin() + 1, comma});
    write({comma + 1, tokens.end() - 1});
    effects.feeds_back = true;
  }

  /// Only a function that takes nothing but its instance is followed.
  void call(CppTokens tokens) {
    if (tokens[0].ends_with("__DOT__panelsim_pll_reference_TOP")) return report_reference(tokens);
    const auto callee = code_.functions().find(tokens[0]);
    const std::string argument = shape_of(tokens.subspan(1));
    const bool same_instance = argument == "(vlSelf)";
    const bool other_instance = argument.starts_with("((&vlSymsp->") && tokens.size() == 9;
    if (callee == code_.functions().end() || !(same_instance || other_instance) || calls_ == kDeepestCall) {
      effects.opaque = true;
      return;
    }
    const bool was_in_root = std::exchange(in_root_, in_root_ && same_instance);
    CppNames outer_locals = std::exchange(locals_, {});
    ++calls_;
    add(callee->second);
    --calls_;
    locals_ = std::move(outer_locals);
    in_root_ = was_in_root;
  }

  const GeneratedCode& code_;
  /// The variables of the top level that have been written, whichever way the code has taken.
  std::vector<std::string_view> certain_;
  CppNames locals_;
  bool in_root_ = true;
  int calls_ = 0;
};

}  // namespace

bool share_a_name(const CppNames& some, const CppNames& others) {
  return std::any_of(some.begin(), some.end(), [&](std::string_view name) { return others.contains(name); });
}

Effects effects_of(const GeneratedCode& code, const CppStatement& statement, const CppNames& locals) {
  EffectFinder finder(code, locals);
  finder.add(statement);
  return std::move(finder.effects);
}

Effects effects_of(const GeneratedCode& code, CppTokens expression, const CppNames& locals) {
  return effects_of(code, {CppStatement::Kind::branch, expression, {}, {CppStatement{}}, {}}, locals);
}

}  // namespace psim
