// Turns the liberties that synthesis tools allow in declarations and instances into standard Verilog.
#include <fmt/format.h>

#include "hdl/repairs/edit_functions.hpp"

namespace psim {

void drop_trailing_commas(const RepairContext& context, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  const auto drop = [&](std::size_t open) {
    const std::size_t last = code.after(open) - 2;
    if (open == 0 || last <= open || code[last] != ",") return;
    edits.remove({last, last + 1});
    edits.mention(last);
  };
  drop(module.unit->parameters_open);
  // In a header of names alone, an empty last entry is a port.
  if (code[module.unit->ports_open + 1].is_any({"input", "output", "inout"})) drop(module.unit->ports_open);
  for (const Instance& instance : module.unit->instances) {
    drop(instance.parameters_open);
    // In a list by position, an empty last entry is a port that is left open, if the module has that many.
    const Module inner = context.design.find(instance.module);
    if (instance.ports.empty() || !inner) continue;
    if (!instance.ports[0].name.empty() || instance.ports.size() > inner.unit->ports.size()) drop(instance.ports_open);
  }
}

void name_instances(const RepairContext& context, Module module, Edits& edits) {
  for (const Instance& instance : module.unit->instances) {
    const Module inner = context.design.find(instance.module);
    if (!instance.name.empty() || !inner || inner.unit->keyword != "module") continue;
    edits.before(instance.ports_open, fmt::format(" unnamed_{}", instance.ports_open));
    edits.mention(instance.token);
  }
}

// The second declaration gets another name, and passes its value on.
void merge_redeclared_ports(const RepairContext& /*context*/, Module module, Edits& edits) {
  const auto [source, unit] = module;
  const std::set<std::string> ports(unit->ports.begin(), unit->ports.end());
  for (const Declaration& again : unit->declarations) {
    const bool repeats =
        again.role.empty() && !again.in_header && again.scope.first == unit->tokens.first && ports.contains(again.name);
    const Declaration* port = repeats ? unit->port(again.name) : nullptr;
    if (port == nullptr || !port->in_header || !source->has_type(again, {"reg", "wire", "logic"})) continue;
    const auto ranges = [&, source = source](const Declaration& d) {
      std::string text;
      for (const TokenRange range : source->packed_ranges(d)) {
        for (std::size_t i = range.first; i < range.end; ++i) text += source->code[i].text;
      }
      return text;
    };
    if (ranges(*port).empty() && !ranges(again).empty()) {
      throw Error(source->place(again.token),
                  fmt::format("the port '{}' has one bit in the module's header, and is declared again with a range; "
                              "tools differ on which holds, so declare it once",
                              again.name));
    }
    const Token& name = source->code[again.token];
    const std::string other = fmt::format("panelsim_again_{}", again.token);
    const bool is_net = source->has_type(again, {"wire"});
    edits.replace(name, other);
    edits.mention(again.token);
    if (again.value.empty()) continue;
    edits.after(again.semicolon, fmt::format("{} {} = {};", is_net ? "assign" : "initial", name.spelled(),
                                             is_net ? other : source->code.spelled(again.value)));
  }
}

// The word generate opens no scope, so a genvar that follows it twice in a module is declared twice.
void rename_repeated_genvars(const RepairContext& /*context*/, Module module, Edits& edits) {
  std::set<std::pair<std::size_t, std::string>> seen;
  for (const Declaration& declaration : module.unit->declarations) {
    if (!module.source->has_type(declaration, {"genvar"}) ||
        seen.emplace(declaration.scope.first, declaration.name).second)
      continue;
    edits.replace(module.source->code[declaration.token], fmt::format("panelsim_again_{}", declaration.token));
    edits.mention(declaration.token);
  }
}

void assign_net_arrays(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  for (const Declaration& net : module.unit->declarations) {
    if (net.unpacked.empty() || net.value.empty() || net.in_header || !module.source->has_type(net, {"wire", "tri"}))
      continue;
    edits.remove({net.value.first - 1, net.value.end});
    edits.after(net.semicolon, fmt::format("assign {} = {};", code[net.token].spelled(), code.spelled(net.value)));
    edits.mention(net.token);
  }
}

}  // namespace psim
