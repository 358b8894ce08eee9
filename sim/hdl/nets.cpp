#include "hdl/nets.hpp"

#include <regex>

namespace psim {
namespace {

/// Searches backwards from nets to a source of Z. Each net is looked at once.
class ZSearch {
 public:
  explicit ZSearch(const HdlDesign& design) : design_(design) {}

  void add(Module module, const std::string& net) {
    if (seen_.emplace(module.unit, net).second) open_.emplace_back(module, net);
  }

  /// Only what moves bits passes a Z on: a name, a concatenation, and the arms of a conditional.
  void add(Module module, TokenRange expression) {
    const Verilog& code = module.source->code;
    for (std::size_t i = expression.first; i < expression.end; i = code[i] == "[" ? code.after(i) : i + 1) {
      found_ = found_ || has_z_digit(code[i]);
      const std::size_t next = code[i + 1] == "[" ? code.after(i + 1) : i + 1;
      const bool alone = (i == expression.first || code[i - 1].is_any({"(", "{", ",", "?", ":"})) &&
                         (next >= expression.end || code[next].is_any({")", "}", ",", ":"}));
      if (code[i].is_name() && alone) add(module, code[i].name());
    }
  }

  bool finds() {
    while (!found_ && !open_.empty()) {
      const auto [module, net] = open_.back();
      open_.pop_back();
      follow(module, net);
    }
    return found_;
  }

 private:
  /// What drives one net: values, and ports of instances.
  struct Drivers {
    std::vector<TokenRange> values;
    std::vector<std::pair<Module, std::string>> ports;
    bool has_switch = false;
  };

  std::map<std::string, Drivers> drivers_in(Module module) const {
    const Verilog& code = module.source->code;
    std::map<std::string, Drivers> drivers;
    const auto assign = [&](TokenRange target, TokenRange value) {
      for (const std::size_t name : target_names(code, target)) drivers[code[name].name()].values.push_back(value);
    };
    for (const Declaration& declaration : module.unit->declarations)
      drivers[declaration.name].values.push_back(declaration.value);
    for (const ContinuousAssignment& assignment : module.unit->assignments) assign(assignment.target, assignment.value);
    for (const Statement& statement : module.unit->statements) {
      const std::size_t sign = std::min(code.find(statement.own, "="), code.find(statement.own, "<="));
      assign({statement.own.first, sign}, {sign + 1, statement.own.end});
    }
    for (const Instance& instance : module.unit->instances) {
      const Module inner = design_.find(instance.module);
      for (std::size_t n = 0; n < instance.ports.size(); ++n) {
        for (std::size_t p = 0; inner && instance.ports[n].name == "*" && p < inner.unit->ports.size(); ++p)
          drivers[inner.unit->ports[p]].ports.emplace_back(inner, inner.unit->ports[p]);
        const Declaration* port = inner ? inner.unit->port_of(instance, n) : nullptr;
        for (const std::size_t name : target_names(code, instance.ports[n].value)) {
          Drivers& own = drivers[code[name].name()];
          if (port != nullptr && port->role != "input") own.ports.emplace_back(inner, port->name);
          own.has_switch = own.has_switch || (n == 0 && is_switch(instance.module));
        }
      }
    }
    return drivers;
  }

  void follow(Module module, const std::string& net) {
    if (!drivers_.contains(module.unit)) drivers_[module.unit] = drivers_in(module);
    const Drivers& drivers = drivers_[module.unit][net];
    for (const TokenRange value : drivers.values) add(module, value);
    for (const auto& [inner, port] : drivers.ports) add(inner, port);
    found_ = found_ || drivers.has_switch;
  }

  const HdlDesign& design_;
  std::map<const Definition*, std::map<std::string, Drivers>> drivers_;
  std::set<std::pair<const Definition*, std::string>> seen_;
  std::vector<std::pair<Module, std::string>> open_;
  bool found_ = false;
};

}  // namespace

std::vector<std::size_t> target_names(const Verilog& code, TokenRange target) {
  std::vector<std::size_t> names;
  for (std::size_t i = target.first; i < target.end; i = code[i] == "[" ? code.after(i) : i + 1) {
    const bool starts = i == target.first || code[i - 1].is_any({"{", ","});
    if (code[i].is_name() ? !starts && code[i - 1] != "." : !code[i].is_any({"{", "}", ",", ".", "["})) return {};
    if (code[i].is_name() && starts) names.push_back(i);
  }
  return names;
}

bool is_tied_low(Module module, const std::string& net) {
  const Verilog& code = module.source->code;
  const auto ties = [&](const ContinuousAssignment& assignment) {
    static const std::regex zero(R"((\d{0,9} ?'[sS]?[bodhBODH]? ?)?[0_]{1,99})");
    const std::vector<std::size_t> names = target_names(code, assignment.target);
    return !assignment.conditional && assignment.value.size() == 1 &&
           code[assignment.value.first].kind == Token::Kind::number &&
           std::regex_match(code[assignment.value.first].name(), zero) &&
           std::any_of(names.begin(), names.end(), [&](std::size_t n) {
             return code[n].name() == net && !code[n + 1].is_any({"[", "."});
           });
  };
  return std::any_of(module.unit->assignments.begin(), module.unit->assignments.end(), ties);
}

bool has_known_driver(const HdlDesign& design, Module parent, const std::string& net) {
  const auto [source, unit] = parent;
  const auto drives = [&, source = source](TokenRange target) { return writes(source->code, target, net); };
  for (const Declaration& declared : unit->declarations) {
    const bool comes_in = declared.role == "input" || declared.role == "inout" || declared.is_parameter();
    const bool is_constant = source->has_type(declared, {"genvar", "supply0", "supply1"});
    if (declared.name == net && (comes_in || is_constant || !declared.value.empty())) return true;
  }
  for (const Statement& statement : unit->statements) {
    const std::size_t sign = std::min(source->code.find(statement.own, "="), source->code.find(statement.own, "<="));
    if (statement.own.first == statement.tokens.first && drives({statement.own.first, sign})) return true;
    // A task may write any of its arguments.
    const bool is_call = sign == statement.own.end && statement.own.first == statement.tokens.first;
    for (std::size_t i = statement.own.first; is_call && i < statement.own.end; ++i) {
      if (source->code[i].name() == net) return true;
    }
  }
  for (const Instance& instance : unit->instances) {
    const Module inner = design.find(instance.module);
    for (std::size_t n = 0; n < instance.ports.size(); ++n) {
      const Declaration* port = inner ? inner.unit->port_of(instance, n) : nullptr;
      const bool is_output = is_gate(instance.module) ? n == 0 : port != nullptr && port->role != "input";
      const ListEntry& connection = instance.ports[n];
      const Declaration* by_name = inner && connection.name == "*" ? inner.unit->port(net) : nullptr;
      if (by_name != nullptr && by_name->role != "input") return true;
      if (is_output && drives(connection.value)) return true;
    }
  }
  return std::any_of(unit->assignments.begin(), unit->assignments.end(),
                     [&](const ContinuousAssignment& assignment) { return drives(assignment.target); });
}

bool is_switch(const std::string& module) {
  return is_gate(module) && (module.find("if") != std::string::npos || module.ends_with("mos"));
}

bool writes(const Verilog& code, TokenRange target, const std::string& net) {
  const std::vector<std::size_t> names = target_names(code, target);
  return std::any_of(names.begin(), names.end(), [&](std::size_t name) { return code[name].name() == net; });
}

bool may_be_z(const HdlDesign& design, Module module, TokenRange expression) {
  ZSearch search(design);
  search.add(module, expression);
  return search.finds();
}

bool may_be_z(const HdlDesign& design, Module module, const std::string& net) {
  ZSearch search(design);
  search.add(module, net);
  return search.finds();
}

}  // namespace psim
