// Makes a variable that clocked processes write with both = and <= keep what = gives it. Verilator copies the variable
// before the edge, applies each <= to the copy, and puts the copy back, which undoes each =.
//
// So each <= also notes its value and which bits it has set, and each statement that may hold an = is followed by a <=
// of the whole variable, in which the noted bits win. The notes last until a counter, itself set by <=, has moved.
#include <fmt/format.h>

#include "hdl/nets.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

bool writes_at_once(const Token& sign) {
  return sign.is_any({"=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "<<=", ">>=", "<<<=", ">>>=", "++", "--"});
}

class MixedAssignments {
 public:
  MixedAssignments(Module module, Edits& edits)
      : source_(*module.source), code_(source_.code), unit_(*module.unit), edits_(edits) {}

  void repair() {
    find_writes();
    if (mixed_.empty()) return;
    for (const Declaration& variable : unit_.declarations) {
      if (noted_.contains(&variable)) declare_notes(variable);
    }
    for (const Statement& statement : unit_.statements) {
      if (const auto found = deferred_.find(&statement); found != deferred_.end()) note(statement, found->second);
      if (const auto found = immediate_.find(&statement); found != immediate_.end()) follow(statement, found->second);
    }
  }

 private:
  using Variables = std::set<const Declaration*>;

  const Declaration* variable_at(std::size_t token) const { return unit_.declaration(code_[token].name(), token); }
  static std::string helper(const Declaration& variable, std::string_view kind) {
    return fmt::format("panelsim_{}_{}", kind, variable.token);
  }

  /// The target of a plain <=; empty for any other statement. One with a delay takes effect at another time.
  TokenRange deferred_target(const Statement& statement) const {
    const TokenRange target{statement.own.first, code_.find(statement.own, "<=")};
    const bool is_one = statement.own.first == statement.tokens.first && target.end < statement.own.end &&
                        !code_[target.end + 1].is_any({"#", "@"}) && !target_names(code_, target).empty();
    return is_one ? target : TokenRange{};
  }

  /// The names that `tokens` may write at once: by a sign, or as arguments of a call that can.
  std::vector<std::size_t> names_written(TokenRange tokens) const {
    std::vector<std::size_t> names;
    for (std::size_t i = tokens.first; i < tokens.end; ++i) {
      if (code_[i] == "{" && code_[code_.after(i)] == "=") {
        for (const std::size_t name : target_names(code_, {i, code_.after(i)})) names.push_back(name);
      }
      if (!code_[i].is_name() || code_[i - 1] == ".") continue;
      std::size_t next = i + 1;
      while (code_[next].is_any({"[", "."})) next = code_[next] == "." ? next + 2 : code_.after(next);
      if (writes_at_once(code_[next]) || code_[i - 1].is_any({"++", "--"})) names.push_back(i);
      for (std::size_t n = next; code_[next] == "(" && n < code_.after(next) && has_outputs(i, tokens); ++n) {
        if (code_[n].is_name() && (code_[n - 1] == "(" || code_[n - 1] == "," || code_[n - 1] == "{"))
          names.push_back(n);
      }
    }
    return names;
  }

  bool has_outputs(std::size_t call, TokenRange statement) const {
    if (code_[call].text.starts_with('$'))
      return code_[call].is_any({"$fscanf", "$sscanf", "$fread", "$fgets", "$cast", "$value$plusargs"});
    const auto routine = routines_.find(code_[call].name());
    // A task of a package, or an imported one, may have any.
    if (routine == routines_.end()) return call == statement.first || code_[call - 1] == "::";
    const TokenRange tokens = unit_.processes[routine->second].tokens;
    for (std::size_t i = tokens.first; i < tokens.end; ++i) {
      if (code_[i].is_any({"output", "inout", "ref"})) return true;
    }
    return false;
  }

  /// Adds the variables that `tokens` write at once, also in the routines that they call.
  void add_immediate(TokenRange tokens, Variables& variables, std::set<std::size_t>& called) const {
    for (const std::size_t name : names_written(tokens)) variables.insert(variable_at(name));
    for (std::size_t i = tokens.first; i < tokens.end && !routines_.empty(); ++i) {
      const auto routine = code_[i].is_name() ? routines_.find(code_[i].name()) : routines_.end();
      if (routine == routines_.end() || !called.insert(routine->second).second) continue;
      for (const Statement& statement : unit_.statements) {
        if (statement.process == routine->second) add_immediate(statement.own, variables, called);
      }
    }
  }

  void find_writes() {
    for (std::size_t p = 0; p < unit_.processes.size(); ++p) {
      if (unit_.processes[p].kind == Procedure::Kind::routine) routines_[unit_.processes[p].name] = p;
    }
    Variables at_once;
    std::set<std::string> remote;
    for (const Statement& statement : unit_.statements) {
      const Procedure::Kind kind = unit_.processes[statement.process].kind;
      if (const TokenRange target = deferred_target(statement); kind != Procedure::Kind::other && !target.empty())
        deferred_[&statement] = target;
      if (kind != Procedure::Kind::clocked) continue;
      Variables variables;
      std::set<std::size_t> called;
      add_immediate(statement.own, variables, called);
      std::erase_if(variables, [&](const Declaration* v) {
        return v == nullptr || !v->scope.contains(statement.tokens.first - 1);
      });
      at_once.insert(variables.begin(), variables.end());
      if (!variables.empty()) immediate_[&statement] = std::move(variables);
      for (const std::size_t name : names_written(statement.own)) remote.insert(remote_path(name));
    }
    if (at_once.empty() && remote.empty()) return;
    for (const auto& [statement, target] : deferred_) {
      for (const std::size_t name : target_names(code_, target)) {
        if (!remote_path(name).empty() && remote.contains(remote_path(name))) refuse(name, remote_path(name));
        // Verilator treats the words of an array in another way, which is right.
        const Declaration* variable = remote_path(name).empty() ? variable_at(name) : nullptr;
        if (at_once.contains(variable) && variable->unpacked.empty()) mixed_.insert(variable);
      }
    }
    // Whatever is in one concatenation with such a variable is noted with it.
    for (const auto& [statement, target] : deferred_) {
      if (!writes_mixed(target)) continue;
      for (const std::size_t name : target_names(code_, target)) {
        if (variable_at(name) == nullptr || !variable_at(name)->unpacked.empty() || !remote_path(name).empty())
          refuse(name, code_.spelled(target));
        noted_.insert(variable_at(name));
      }
    }
  }

  /// The dotted path at `name` if that leads into an instance or an interface; otherwise empty.
  std::string remote_path(std::size_t name) const {
    const Declaration* variable = variable_at(name);
    if (code_[name + 1] != "." || (variable != nullptr && (!variable->in_header || variable->is_port()))) return "";
    std::size_t end = name + 1;
    while (code_[end] == ".") end += 2;
    return code_.spelled({name, end});
  }

  [[noreturn]] void refuse(std::size_t token, const std::string& target) const {
    throw Error(source_.place(token),
                fmt::format("'{}' is written with both = and <=, which this Verilator gets wrong and panelsim cannot "
                            "repair here; use one kind, or Verilator 5.038 or later",
                            target));
  }

  bool writes_mixed(TokenRange target) const {
    const std::vector<std::size_t> names = target_names(code_, target);
    return std::any_of(names.begin(), names.end(),
                       [&](std::size_t name) { return mixed_.contains(variable_at(name)); });
  }

  void declare_notes(const Declaration& variable) {
    TokenRange words = variable.type;
    while (!words.empty() && code_[words.first].is_any({"var", "wire", "static", "automatic"})) ++words.first;
    std::string type = code_.spelled(words);
    if (words.empty() || code_[words.first].is_any({"[", "signed", "unsigned"})) type = "reg " + type;
    if (code_.find(words, "{") < words.end) type = fmt::format("var type({})", code_[variable.token].spelled());
    edits_.after(variable.semicolon,
                 fmt::format("{} {}, {} = 0; integer {} = 0, {} = 0;", type, helper(variable, "value"),
                             helper(variable, "bits"), helper(variable, "edges"), helper(variable, "seen")));
    if (mixed_.contains(&variable)) edits_.mention(variable.token);
  }

  static std::string forget_old_notes(const Declaration& variable) {
    return fmt::format("if ({0} != {1}) begin {2} = 0; {0} = {1}; end ", helper(variable, "seen"),
                       helper(variable, "edges"), helper(variable, "bits"));
  }

  void note(const Statement& statement, TokenRange target) {
    if (!writes_mixed(target)) return;
    const std::vector<std::size_t> names = target_names(code_, target);
    const auto in_helpers = [&](std::string_view kind) {
      std::string text;
      for (std::size_t i = target.first; i < target.end; ++i) {
        const bool is_root = std::find(names.begin(), names.end(), i) != names.end();
        text += (is_root ? helper(*variable_at(i), kind) : code_[i].spelled()) + " ";
      }
      return text;
    };
    std::string before = "begin ";
    std::string after =
        fmt::format("{} <= {}; {} = -1; ", code_.spelled(target), in_helpers("value"), in_helpers("bits"));
    for (const std::size_t name : names) {
      const Declaration& variable = *variable_at(name);
      edits_.replace(code_[name], helper(variable, "value"));
      before += forget_old_notes(variable);
      after += fmt::format("{} <= {} + 1; ", helper(variable, "edges"), helper(variable, "seen"));
    }
    edits_.replace(code_[target.end], "=");
    edits_.wrap(statement.tokens, before, after + "end");
  }

  void follow(const Statement& statement, const Variables& variables) {
    std::string after;
    for (const Declaration* variable : variables) {
      if (!mixed_.contains(variable)) continue;
      const bool is_real = source_.has_type(*variable, {"real", "realtime", "shortreal"});
      after += forget_old_notes(*variable) +
               fmt::format(fmt::runtime(is_real ? "{0} <= {2} != 0 ? {1} : {0}; " : "{0} <= {0} & ~{2} | {1} & {2}; "),
                           code_[variable->token].spelled(), helper(*variable, "value"), helper(*variable, "bits"));
    }
    if (!after.empty()) edits_.wrap(statement.tokens, "begin", after + "end");
  }

  const Source& source_;
  const Verilog& code_;
  const Definition& unit_;
  Edits& edits_;
  std::map<std::string, std::size_t> routines_;
  /// The statements with <= and their targets, and those that may write variables at once.
  std::map<const Statement*, TokenRange> deferred_;
  std::map<const Statement*, Variables> immediate_;
  Variables mixed_;
  Variables noted_;
};

}  // namespace

void keep_blocking_writes(const RepairContext& /*context*/, Module module, Edits& edits) {
  MixedAssignments(module, edits).repair();
}

}  // namespace psim
