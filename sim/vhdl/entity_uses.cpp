#include "vhdl/entity_uses.hpp"

#include "core/text.hpp"
#include "hdl/design.hpp"
#include "hdl/source_order.hpp"
#include "project/verilator_arguments.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

HdlDesign preprocessed_verilog(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  const SourceSet set = sort_arguments(design).design;
  Hasher recipe;
  recipe.add(tools.stamp).add(program_stamp(own_program().string()));
  recipe.add(set.folder.string()).add(set.project_folder.string());
  for (const Path& source : set.sources)
    recipe.add(source.string())
        .add(set.wildcard_groups.contains(source) ? set.wildcard_groups.at(source).string() : "");
  for (const Path& folder : set.include_dirs) recipe.add("-I" + folder.string());
  for (const std::string& define : set.defines) recipe.add("-D" + define);
  for (const std::string& argument : set.verilator_args) recipe.add(argument);
  const Path entry = cache.entry_by_inputs("expanded-" + recipe.hex(), [&](const Path& folder, Inputs& inputs) {
    std::vector<Path> files = given_order(set, inputs);
    if (files.empty()) return;
    std::vector<std::string> options{"-Wno-fatal", "--timing"};
    options.insert(options.end(), set.verilator_args.begin(), set.verilator_args.end());
    Preprocessor preprocessor(set, options, inputs);
    std::vector<std::string> notes;
    std::size_t count = 0;
    for (const Source& source : preprocess_in_order(preprocessor, files, inputs, notes))
      write_file(folder / std::to_string(count++), source.code.text());
  });
  std::vector<Source> sources;
  for (Path file; std::filesystem::exists(file = entry / std::to_string(sources.size()));)
    sources.emplace_back(read_file(file), file);
  return HdlDesign(std::move(sources));
}

/// The last name of each target of a defparam.
std::set<std::string> defparam_names(const HdlDesign& design) {
  std::set<std::string> names;
  for (const Source& source : design.sources()) {
    const Verilog& code = source.code;
    for (std::size_t i = 0; i < code.size(); ++i) {
      if (code[i] != "defparam") continue;
      for (const TokenRange item : code.list({i + 1, code.find({i, code.size()}, ";")}))
        names.insert(code[code.find(item, "=") - 1].name());
    }
  }
  return names;
}

void add_use(Module parent, const Instance& instance, EntityUses& uses) {
  EntityInstance& one =
      uses.instances.emplace_back(EntityInstance{instance.name, parent.source->place(instance.token)});
  for (const ListEntry& parameter : instance.parameters) uses.parameter_names.insert(parameter.name);
  std::set<std::string> listed;
  for (std::size_t n = 0; n < instance.ports.size(); ++n) {
    const ListEntry& port = instance.ports[n];
    listed.insert(lower_case(port.name));
    uses.port_names.insert(port.name);
    if (port.value.empty()) continue;
    if (port.name.empty()) one.positions.insert(n);
    one.ports.insert(port.name);
  }
  if (!listed.contains("*")) return;
  for (const Declaration& net : parent.unit->declarations) {
    if (net.is_parameter() || !listed.insert(lower_case(net.name)).second) continue;
    uses.port_names.insert(net.name);
    one.ports.insert(net.name);
  }
}

}  // namespace

std::vector<EntityUses> entity_uses(const DesignSpec& design, const VhdlLibrary& library, const BuildCache& cache,
                                    const Toolchain& tools) {
  const HdlDesign verilog = preprocessed_verilog(design, cache, tools);
  const std::set<std::string> by_defparam = defparam_names(verilog);
  std::map<std::string, EntityUses> by_name;
  for (const Module& parent : verilog.modules()) {
    for (const Instance& instance : parent.unit->instances) {
      if (is_gate(instance.module) || !library.has_entity(lower_case(instance.module))) continue;
      if (const Module own = verilog.find(instance.module); own && !own.unit->is_shell()) continue;
      add_use(parent, instance,
              by_name.try_emplace(instance.module, EntityUses{instance.module, {}, by_defparam}).first->second);
    }
  }
  std::vector<EntityUses> all;
  for (auto& [name, uses] : by_name) all.push_back(std::move(uses));
  return all;
}

}  // namespace psim
