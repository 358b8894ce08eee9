#include "hdl/stubs.hpp"

#include <fmt/format.h>

#include "hdl/nets.hpp"

namespace psim {
namespace {

/// Something that an instance drives.
struct DrivenTarget {
  std::string text;
  std::vector<std::string> nets;
};

std::vector<DrivenTarget> driven_targets(const HdlDesign& design, Module parent, const Instance& instance) {
  const Verilog& code = parent.source->code;
  const Module inner = design.find(instance.module);
  const auto is_output = [](const Declaration* port) { return port != nullptr && port->role == "output"; };
  std::vector<DrivenTarget> targets;
  for (std::size_t n = 0; n < instance.ports.size(); ++n) {
    const ListEntry& connection = instance.ports[n];
    if (connection.name == "*") {
      for (const std::string& port : inner ? inner.unit->ports : std::vector<std::string>{}) {
        const auto names_it = [&](const ListEntry& other) { return other.name == port; };
        if (is_output(inner.unit->port(port)) && std::none_of(instance.ports.begin(), instance.ports.end(), names_it))
          targets.push_back({"\\" + port + " ", {port}});
      }
      continue;
    }
    const TokenRange value = connection.value;
    DrivenTarget target{code.spelled(value), {}};
    for (const std::size_t net : target_names(code, value)) target.nets.push_back(code[net].name());
    const auto is_driven = [&](const std::string& net) {
      return has_known_driver(design, parent, net) || code[value.first + 1].is_any({".", "::"});
    };
    if (!target.nets.empty() && (inner ? is_output(inner.unit->port_of(instance, n))
                                       : std::none_of(target.nets.begin(), target.nets.end(), is_driven)))
      targets.push_back(std::move(target));
  }
  return targets;
}

void remove_defparams(Module parent, const std::set<std::string>& instances, Edits& edits) {
  const Verilog& code = parent.source->code;
  for (std::size_t i = parent.unit->tokens.first; i < parent.unit->tokens.end; ++i) {
    if (code[i] != "defparam") continue;
    const std::size_t end = code.find({i, parent.unit->tokens.end}, ";");
    std::string others;
    bool any = false;
    for (const TokenRange item : code.list({i + 1, end})) {
      const bool goes = instances.contains(code[item.first].name());
      if (!goes) others += (others.empty() ? "defparam " : ", ") + code.spelled(item);
      any = any || goes;
    }
    if (!any) continue;
    edits.remove({i, end + 1});
    edits.after(end, others.empty() ? "" : others + ";");
  }
}

/// Puts what `text_for` gives in the place of each instance that it gives something for.
void replace_instances(HdlDesign& design,
                       const std::function<std::optional<std::string>(Module, const Instance&)>& text_for) {
  design.edit([&](Module parent, Edits& edits) {
    std::set<std::string> replaced;
    // One statement may have several instances.
    std::map<std::size_t, std::pair<const Instance*, std::string>> statements;
    for (const Instance& instance : parent.unit->instances) {
      const std::optional<std::string> text = text_for(parent, instance);
      if (!text) continue;
      replaced.insert(instance.name);
      statements.try_emplace(instance.statement.first, &instance, "").first->second.second += *text;
    }
    for (const auto& [first, statement] : statements) {
      const auto& [instance, text] = statement;
      edits.remove(instance->statement);
      edits.before(first, instance->alone ? "begin " + text + " end" : text);
    }
    if (!replaced.empty()) remove_defparams(parent, replaced, edits);
  });
}

}  // namespace

void leave_out(HdlDesign& design, const std::set<std::string>& modules) {
  replace_instances(design, [&](Module parent, const Instance& instance) -> std::optional<std::string> {
    if (!modules.contains(instance.module)) return std::nullopt;
    std::string text;
    for (const DrivenTarget& target : driven_targets(design, parent, instance)) {
      const Declaration* declared = parent.unit->declaration(target.nets[0], instance.token);
      const bool is_array =
          declared != nullptr && !declared->unpacked.empty() && target.text.find('[') == std::string::npos;
      text += fmt::format("assign {} = {}; ", target.text, is_array ? "'{default: 0}" : "0");
    }
    return text;
  });
}

bool has_outputs_in_use(const HdlDesign& design, Module parent, const Instance& instance) {
  const Verilog& code = parent.source->code;
  const std::vector<ListEntry>& ports = instance.ports;
  if (std::any_of(ports.begin(), ports.end(), [](const ListEntry& port) { return port.name == "*"; })) return true;
  std::set<std::string> nets;
  for (const DrivenTarget& target : driven_targets(design, parent, instance))
    nets.insert(target.nets.begin(), target.nets.end());
  for (std::size_t i = parent.unit->tokens.first; i < parent.unit->tokens.end; ++i) {
    if (!code[i].is_name() || instance.statement.contains(i) || !nets.contains(code[i].name())) continue;
    const Declaration* declared = parent.unit->declaration(code[i].name(), i);
    if (declared == nullptr || declared->token != i || declared->is_port()) return true;
  }
  return false;
}

void defer_missing_modules(HdlDesign& design) {
  int count = 0;
  replace_instances(design, [&](Module /*parent*/, const Instance& instance) -> std::optional<std::string> {
    const auto missing = std::find_if(design.missing.begin(), design.missing.end(),
                                      [&](const MissingModule& one) { return one.name == instance.module; });
    if (missing == design.missing.end()) return std::nullopt;
    return fmt::format("panelsim_missing #({}) panelsim_missing{}(); ", missing - design.missing.begin(), ++count);
  });
  design.stand_ins.push_back(stand_ins_named("panelsim_missing").at(0));
}

}  // namespace psim
