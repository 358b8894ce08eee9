// Verilator copies such a variable when a process with <= wakes, and puts the copy back afterwards. That undoes an = of
// any process that wakes at the same instant, whichever bits it writes.
#include "hdl/mixed_writes.hpp"

#include <fmt/format.h>

#include "hdl/nets.hpp"
#include "hdl/repairs.hpp"

namespace psim {
namespace {

struct VariableWrite {
  /// Where the variable is named.
  std::size_t token = 0;
  /// The events that its process waits for. Empty for @* and for an assign.
  TokenRange events{};
};

class MixedWrites {
 public:
  MixedWrites(Module module, const Declaration& variable)
      : code_(module.source->code), unit_(*module.unit), variable_(variable) {
    for (const ContinuousAssignment& assignment : unit_.assignments) add(at_once_, assignment.target, {});
    for (const Procedure& process : unit_.processes) {
      const std::size_t head = process.tokens.first;
      // One that waits within its body is run in another way, which is right.
      const bool is_logic = code_[head].is_any({"always_comb", "always_latch"});
      if (process.kind == Procedure::Kind::routine || (!is_logic && code_[head + 1] != "@")) continue;
      const TokenRange events = is_logic                 ? TokenRange{}
                                : code_[head + 2] == "(" ? code_.inside(head + 2)
                                                         : TokenRange{head + 2, head + 3};
      add_statements(process, code_[events.first] == "*" ? TokenRange{} : events);
    }
  }

  /// An = that may be lost.
  std::optional<std::size_t> in_danger() const {
    for (const VariableWrite& write : at_once_) {
      const auto undoes = [&](const VariableWrite& other) {
        return wake_together(write, other) || overlap(write, other);
      };
      if (std::any_of(deferred_.begin(), deferred_.end(), undoes)) return write.token;
    }
    return std::nullopt;
  }

 private:
  void add(std::vector<VariableWrite>& writes, TokenRange target, TokenRange events) const {
    for (const std::size_t name : target_names(code_, target)) {
      if (unit_.declaration(code_[name].name(), name) == &variable_) writes.push_back({name, events});
    }
  }

  bool has_name(TokenRange tokens, std::string_view name) const {
    for (std::size_t i = tokens.first; i < tokens.end; ++i) {
      if (code_[i] == name) return true;
    }
    return false;
  }

  /// Those of the process, and of the tasks that it calls.
  void add_statements(const Procedure& process, TokenRange events) {
    for (const Statement& statement : unit_.statements) {
      const Procedure& owner = unit_.processes[statement.process];
      if (&owner != &process && (owner.kind != Procedure::Kind::routine || !has_name(process.tokens, owner.name)))
        continue;
      std::size_t sign = statement.own.first;
      while (sign < statement.own.end && !code_[sign].is_any({"=", "<=", "+=", "-=", "|=", "&=", "^=", "++", "--"}))
        sign = code_.after(sign);
      if (sign >= statement.own.end) continue;
      if (code_[sign] == "<=") {
        add(deferred_, {statement.own.first, sign}, events);
      } else if (process.kind != Procedure::Kind::clocked) {
        add(at_once_, {statement.own.first, sign}, events);
      }
    }
  }

  bool wake_together(const VariableWrite& a, const VariableWrite& b) const {
    for (std::size_t i = a.events.first; i < a.events.end; ++i) {
      if (code_[i].is_name() && code_[i] != "or" && has_name(b.events, code_[i].text)) return true;
    }
    return false;
  }

  /// The lowest and highest index, if they are plain numbers.
  std::optional<std::pair<int, int>> bits_of(const VariableWrite& write) const {
    const TokenRange select = code_.inside(write.token + 1);
    const std::optional<int> left = plain_number(code_[select.first]);
    const std::optional<int> right = plain_number(code_[select.end - 1]);
    const bool plain = select.size() == 1 || (select.size() == 3 && code_[select.first + 1] == ":");
    if (!plain || !left || !right || code_[select.end + 1].is_any({"[", "."})) return std::nullopt;
    return std::pair(std::min(*left, *right), std::max(*left, *right));
  }

  /// Parts that cannot be worked out are taken to differ, since synthesis refuses two drivers of one bit.
  bool overlap(const VariableWrite& a, const VariableWrite& b) const {
    if (!code_[a.token + 1].is_any({"[", "."}) || !code_[b.token + 1].is_any({"[", "."})) return true;
    if (code_[a.token + 1] != "[" || code_[b.token + 1] != "[") return false;
    const auto first = bits_of(a);
    const auto second = bits_of(b);
    return first && second && first->first <= second->second && second->first <= first->second;
  }

  const Verilog& code_;
  const Definition& unit_;
  const Declaration& variable_;
  std::vector<VariableWrite> at_once_;
  std::vector<VariableWrite> deferred_;
};

}  // namespace

std::vector<std::string> doubt_mixed_writes(const HdlDesign& design, const std::vector<Diagnostic>& messages,
                                            int release) {
  const std::vector<Repair>& repairs = all_repairs();
  const int fixed_in = std::find_if(repairs.begin(), repairs.end(), [](const Repair& r) {
                         return r.name == "mixed-assignment";
                       })->fixed_in;
  std::set<std::pair<std::string, std::string>> named;
  for (const Diagnostic& message : messages) {
    const std::string path = message.quoted();
    if (message.code == "BLKANDNBLK") named.emplace(path.substr(path.rfind('.') + 1), message.place().text());
  }
  if (release >= fixed_in || named.empty()) return {};
  std::set<std::string> warnings;
  for (const Module& module : design.modules()) {
    // A port may be declared twice, and Verilator names either.
    for (const Declaration& declared : module.unit->declarations) {
      if (!declared.unpacked.empty() || !named.contains({declared.name, module.source->place(declared.token).text()}))
        continue;
      const Declaration* variable = module.unit->declaration(declared.name, declared.token);
      const std::optional<std::size_t> write =
          MixedWrites(module, variable != nullptr ? *variable : declared).in_danger();
      if (!write) continue;
      warnings.insert(fmt::format(
          "{}: '{}' is written with = here, outside a clocked process, and also with <=; Verilator {} may lose the =, "
          "so the run may not be what the design does. Use one kind, or Verilator {} or later",
          module.source->place(*write).text(), declared.name, release_name(release), release_name(fixed_in)));
    }
  }
  return {warnings.begin(), warnings.end()};
}

}  // namespace psim
