// Puts wires, buffers and constants between a module's nets and what they are connected to.
#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/nets.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// Connects a new wire of the same width in the place of `bits`. `link` joins the two: {0} is the bits, {1} the wire.
void put_wire_for(const Verilog& code, const Item& item, TokenRange bits, std::string_view link, Edits& edits) {
  const std::string wire = fmt::format("panelsim_wire_{}", bits.first);
  const std::string text = replace_all("wire [$bits({0})-1:0] {1}; " + std::string(link), "$bits", kBitsInAnyLanguage);
  edits.remove(bits);
  // A connection that is only a port's name, as in .pin, has no brackets yet.
  const bool is_short = code[bits.first - 1] == ".";
  edits.replace(code[bits.first], is_short ? fmt::format("{}({})", code[bits.first].spelled(), wire) : wire);
  edits.wrap(item.statement, (item.alone ? "begin " : "") + fmt::format(fmt::runtime(text), code.spelled(bits), wire),
             item.alone ? "end" : "");
  edits.mention(bits.first);
}

/// The port that an expression is, whole or in part; null if it is anything else.
const Declaration* port_in(Module module, TokenRange expression) {
  const Verilog& code = module.source->code;
  const std::vector<std::size_t> names = target_names(code, expression);
  if (names.size() != 1 || names[0] != expression.first) return nullptr;
  const Declaration* nearest = module.unit->declaration(code[names[0]].name(), names[0]);
  return nearest != nullptr && nearest->scope.first == module.unit->tokens.first ? module.unit->port(nearest->name)
                                                                                 : nullptr;
}

/// Whether one of the user's own modules has an assign to the net, however deep. Synthesis would then make the input an
/// inout.
bool assigns(const HdlDesign& design, Module module, const std::string& net, int depth = 0) {
  constexpr int kDeepest = 8;
  const Verilog& code = module.source->code;
  const auto names_net = [&](TokenRange target) { return writes(code, target, net); };
  if (design.is_stand_in(module)) return false;
  for (const Instance& instance : module.unit->instances) {
    const Module inner = design.find(instance.module);
    for (std::size_t n = 0; inner && n < instance.ports.size(); ++n) {
      const Declaration* port = inner.unit->port_of(instance, n);
      if (port == nullptr || port->role == "input" || !names_net(instance.ports[n].value)) continue;
      if (port->role == "output" || depth == kDeepest || assigns(design, inner, port->name, depth + 1)) return true;
    }
  }
  return std::any_of(module.unit->assignments.begin(), module.unit->assignments.end(),
                     [&](const ContinuousAssignment& assignment) { return names_net(assignment.target); });
}

/// What to tie a port to if it is open; empty if it is to stay open. An array of instances takes only a value as wide
/// as the port, so there that width must be plain.
std::string zero_for(Module module, const Declaration* port, bool in_array) {
  if (port == nullptr || port->role != "input" || !port->value.empty() || !port->unpacked.empty() ||
      module.source->has_type(*module.unit->declaration(port->name, port->token), {"tri0", "tri1", "string"}))
    return "";
  if (!in_array) return "0";
  const Verilog& code = module.source->code;
  if (port->type.empty() || code[port->type.end - 1].is_any({"wire", "logic"})) return "1'b0";
  const std::vector<TokenRange> ranges = module.source->packed_ranges(*port);
  if (ranges.size() != 1 || ranges[0].size() != 3) return "";
  const std::optional<int> left = plain_number(code[ranges[0].first]);
  const std::optional<int> right = plain_number(code[ranges[0].end - 1]);
  return left && right ? fmt::format("{}'b0", std::abs(*left - *right) + 1) : "";
}

}  // namespace

// A pad is an inout even when it is set to be an input, and Verilator refuses to connect an input to that.
void buffer_inputs_on_pads(const RepairContext& context, Module module, Edits& edits) {
  for (const Instance& instance : module.unit->instances) {
    const Module inner = context.design.find(instance.module);
    if (!inner) continue;
    for (std::size_t n = 0; n < instance.ports.size(); ++n) {
      const TokenRange value = instance.ports[n].value;
      const Declaration* pad = inner.unit->port_of(instance, n);
      if (pad == nullptr || pad->role != "inout") continue;
      const std::vector<std::size_t> names = target_names(module.source->code, value);
      const bool has_input = std::any_of(names.begin(), names.end(), [&](std::size_t name) {
        const Declaration* port = port_in(module, {name, name + 1});
        return port != nullptr && port->role == "input";
      });
      if (has_input && !assigns(context.design, inner, pad->name))
        put_wire_for(module.source->code, instance, value, "assign {1} = {0};", edits);
    }
  }
}

// On a vector such as a board's pin header, a plain driver of some bits holds all the others low. A buffer does not.
void buffer_inout_bits(const RepairContext& context, Module module, Edits& edits) {
  const std::vector<Declaration>& all = module.unit->declarations;
  if (std::none_of(all.begin(), all.end(), [](const Declaration& d) { return d.role == "inout"; })) return;
  std::map<const Declaration*, std::vector<std::pair<const Item*, TokenRange>>> plain;
  std::set<const Declaration*> floating;
  const auto add = [&](const Item& item, TokenRange bits, const std::function<bool()>& floats) {
    const Declaration* port = bits.size() > 1 ? port_in(module, bits) : nullptr;
    if (port == nullptr || port->role != "inout") return;
    if (floats()) {
      floating.insert(port);
    } else {
      plain[port].emplace_back(&item, bits);
    }
  };
  for (const ContinuousAssignment& assignment : module.unit->assignments)
    add(assignment, assignment.target, [&] { return may_be_z(context.design, module, assignment.value); });
  for (const Instance& instance : module.unit->instances) {
    const Module inner = context.design.find(instance.module);
    for (std::size_t n = 0; n < instance.ports.size(); ++n) {
      const Declaration* port = inner ? inner.unit->port_of(instance, n) : nullptr;
      if (port != nullptr ? port->role == "input" : n > 0 || !is_switch(instance.module)) continue;
      add(instance, instance.ports[n].value,
          [&] { return port == nullptr || port->role == "inout" || may_be_z(context.design, inner, port->name); });
    }
  }
  for (const Declaration& port : module.unit->declarations) {
    if (!floating.contains(&port)) continue;
    for (const auto& [item, bits] : plain[&port]) {
      put_wire_for(module.source->code, *item, bits,
                   "bufif1 {1}_pad[$bits({0})-1:0] ({0}, {1}, {{$bits({0}){{1'b1}}}});", edits);
    }
  }
}

// A stand-in's input that is pulled up when open is a net to Verilator, which takes nothing wider, such as a plain 1.
// The source may be in Verilog 2005, which has no casts.
void size_pulled_inputs(const RepairContext& context, Module module, Edits& edits) {
  for (const Instance& instance : module.unit->instances) {
    const Module inner = context.design.find(instance.module);
    for (std::size_t n = 0;
         inner && context.design.is_stand_in(inner) && !instance.is_array && n < instance.ports.size(); ++n) {
      const TokenRange value = instance.ports[n].value;
      const Declaration* port = inner.unit->port_of(instance, n);
      if (port != nullptr && !value.empty() && module.source->code[value.first - 1] != "." && port->role == "input" &&
          inner.source->has_type(*port, {"tri1"}) && inner.source->packed_ranges(*port).empty())
        edits.wrap(value, "|(1'b1 & (", "))");
    }
  }
}

// Synthesis ties an open input to 0. Verilator leaves it at whatever registers start with.
void tie_open_inputs(const RepairContext& context, Module module, Edits& edits) {
  if (context.options.starts_at_zero) return;
  const Verilog& code = module.source->code;
  for (const Instance& instance : module.unit->instances) {
    const Module inner = context.design.find(instance.module);
    const std::vector<ListEntry>& given = instance.ports;
    if (!inner) continue;
    const auto zero = [&](const Declaration* port) { return zero_for(inner, port, instance.is_array); };
    std::set<const Declaration*> listed;
    for (std::size_t n = 0; n < given.size(); ++n) {
      const Declaration* port = *listed.insert(inner.unit->port_of(instance, n)).first;
      if (given[n].value.empty() && !zero(port).empty()) edits.before(given[n].value.end, zero(port));
    }
    if (std::any_of(given.begin(), given.end(), [](const ListEntry& c) { return c.name == "*"; })) continue;
    const bool by_position = !given.empty() && given[0].name.empty();
    std::string more;
    for (const std::string& name : inner.unit->ports) {
      const Declaration* port = inner.unit->port(name);
      if (port != nullptr && listed.contains(port)) continue;
      if (by_position) more += !zero(port).empty() ? ", " + zero(port) : ",";
      if (!by_position && !zero(port).empty()) more += fmt::format(", .\\{} ({})", name, zero(port));
    }
    if (!more.empty()) edits.before(code.after(instance.ports_open) - 1, more.substr(given.empty() ? 1 : 0));
  }
}

}  // namespace psim
