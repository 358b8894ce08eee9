// Takes the type from a `parameter string` whose value goes on to a parameter that has none. Verilator would cut the
// text short, or crash. Without a type it is a row of bytes, as it is for synthesis.
#include <fmt/format.h>

#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

class StringFlow {
 public:
  explicit StringFlow(const HdlDesign& design) : design_(design), modules_(design.modules()) {
    for (std::size_t known = ~std::size_t{0}; known != untyped_.size();) {
      known = untyped_.size();
      for (const Module& module : modules_) look_at(module);
    }
  }

  bool loses_type(const Declaration& parameter) const { return untyped_.contains(&parameter); }

 private:
  bool is_string(Module module, const Declaration& parameter) const {
    return parameter.is_parameter() && module.source->has_type(parameter, {"string"}) && !loses_type(parameter);
  }

  void look_at(Module module) {
    for (const Declaration& parameter : module.unit->declarations) {
      if (parameter.is_parameter() && !is_string(module, parameter)) untype_strings_in(module, parameter.value);
    }
    for (const Instance& instance : module.unit->instances) {
      const Module inner = design_.find(instance.module);
      if (!inner || instance.parameters.empty()) continue;
      const std::vector<const Declaration*> targets = inner.unit->parameters();
      for (std::size_t t = 0; t < targets.size(); ++t) {
        for (std::size_t n = 0; n < instance.parameters.size() && !is_string(inner, *targets[t]); ++n) {
          const ListEntry& given = instance.parameters[n];
          if (given.name.empty() ? n == t : given.name == targets[t]->name) untype_strings_in(module, given.value);
        }
      }
    }
  }

  void untype_strings_in(Module module, TokenRange value) {
    const Verilog& code = module.source->code;
    for (std::size_t i = value.first; i < value.end; ++i) {
      // A comparison, a method or a call gives something else than the text.
      if (code[i].is_name() && code[i + 1] == "(") i = code.after(i + 1) - 1;
      if (!code[i].is_name() || code[i - 1].is_any({"==", "!=", "."}) ||
          code[i + 1].is_any({"==", "!=", ".", "[", "::"}))
        continue;
      const Declaration* own = code[i - 1] == "::" ? nullptr : module.unit->declaration(code[i].name(), i);
      if (own != nullptr && is_string(module, *own)) untyped_.insert(own);
      for (const Module& other : own == nullptr ? modules_ : std::vector<Module>{}) {
        if (other.unit->keyword != "package" && !other.unit->name.empty()) continue;
        const Declaration* shared = other.unit->declaration(code[i].name(), other.unit->tokens.first);
        if (shared != nullptr && is_string(other, *shared)) untyped_.insert(shared);
      }
    }
  }

  const HdlDesign& design_;
  std::vector<Module> modules_;
  std::set<const Declaration*> untyped_;
};

}  // namespace

void untype_string_parameters(const RepairContext& context, Module module, Edits& edits) {
  const auto [source, unit] = module;
  std::optional<StringFlow> flow;
  for (const Declaration& parameter : unit->declarations) {
    if (!parameter.is_parameter() || !source->has_type(parameter, {"string"})) continue;
    if (!flow) flow.emplace(context.design);
    // The names of one declaration share its type.
    const bool loses = std::any_of(unit->declarations.begin(), unit->declarations.end(), [&](const Declaration& other) {
      return other.type.first == parameter.type.first && flow->loses_type(other);
    });
    if (!loses) continue;
    for (std::size_t i = parameter.scope.first; i < parameter.scope.end; ++i) {
      if (source->code[i].name() != parameter.name || source->code[i - 1] == "." ||
          !source->code[i + 1].is_any({".", "["}))
        continue;
      throw Error(source->place(i),
                  fmt::format("Verilator {} cannot pass the string parameter '{}' on to a parameter without that type; "
                              "declare that one as 'parameter string' too, or use Verilator 5.042 or later",
                              release_name(context.options.release), parameter.name));
    }
    const bool has_keyword = source->code[parameter.type.first - 1].is_any({"parameter", "localparam"});
    edits.replace(source->code[parameter.type.first], has_keyword ? "" : parameter.role);
    edits.mention(parameter.token);
  }
}

}  // namespace psim
