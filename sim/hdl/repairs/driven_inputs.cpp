// Turns round an input that its own module drives and nothing outside does, as the standard's coercion of ports does.
#include "hdl/nets.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// Whether the module has instances, and each connects the port to nets that have no other driver, or to nothing.
bool is_free_outside(const HdlDesign& design, const Definition& unit, const Declaration& port) {
  bool used = false;
  for (const Module& parent : design.modules()) {
    for (const Instance& instance : parent.unit->instances) {
      used = used || instance.module == unit.name;
      for (std::size_t n = 0; instance.module == unit.name && n < instance.ports.size(); ++n) {
        const ListEntry& connection = instance.ports[n];
        if (connection.name == "*" && has_known_driver(design, parent, port.name)) return false;
        if (unit.port_of(instance, n) != &port || connection.value.empty()) continue;
        const std::vector<std::size_t> nets = target_names(parent.source->code, connection.value);
        const auto is_driven = [&](std::size_t net) {
          return has_known_driver(design, parent, parent.source->code[net].name());
        };
        if (nets.empty() || std::ranges::any_of(nets, is_driven)) return false;
      }
    }
  }
  return used;
}

}  // namespace

void turn_driven_inputs(const RepairContext& context, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  const Definition& unit = *module.unit;
  for (const Declaration& port : unit.declarations) {
    const auto drives = [&](const ContinuousAssignment& one) {
      return !one.conditional && writes(code, one.target, port.name);
    };
    if (port.role != "input" || unit.port(port.name) != &port || std::ranges::none_of(unit.assignments, drives))
      continue;
    std::size_t direction = port.token;
    while (direction > unit.tokens.first && !code[direction].is_any({"input", ",", ";"})) --direction;
    const bool is_alone = code[direction] == "input" &&
                          (code[port.token + 1] != "," || code[port.token + 2].is_any({"input", "output", "inout"}));
    if (!is_alone || !is_free_outside(context.design, unit, port)) continue;
    edits.replace(code[direction], "output");
    edits.mention(direction);
  }
}

}  // namespace psim
