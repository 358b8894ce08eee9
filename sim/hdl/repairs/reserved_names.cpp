// Renames the modules whose names Verilator cannot give to a C++ class, such as `register`.
#include "core/text.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// C++'s keywords that Verilog lacks, and the names from its library that Verilator reserves too.
bool is_reserved_in_cpp(const std::string& name) {
  static const std::vector<std::string> kReserved = split(
      "abort asm auto bitand bitor bool catch cdecl char compl complex concept delete deque double explicit false far "
      "float friend goto huge inline interrupt iterator list long map multimap multiset mutable namespace near "
      "operator "
      "override pascal private public queue reference register requires sensitive set short sizeof stack switch "
      "synchronized template throw true try typeid typename using vector volatile",
      ' ');
  return std::ranges::find(kReserved, name) != kReserved.end();
}

}  // namespace

void rename_reserved_modules(const RepairContext& context, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  const Definition& unit = *module.unit;
  const auto rename = [&](TokenRange range, const std::string& name) {
    for (std::size_t at = range.first; at < range.end; ++at) {
      if (code[at].name() == name) return edits.replace(code[at], name + "_module");
    }
  };
  for (const Instance& instance : unit.instances) {
    const Module inner = context.design.find(instance.module);
    if (inner && inner.unit->keyword == "module" && is_reserved_in_cpp(instance.module))
      rename(instance.statement, instance.module);
  }
  // The top keeps its name, which the bench has.
  if (unit.keyword != "module" || !is_reserved_in_cpp(unit.name) || !context.design.uses().contains(unit.name)) return;
  rename(unit.tokens, unit.name);
  rename({unit.tokens.end - 1, unit.tokens.end}, unit.name);
}

}  // namespace psim
