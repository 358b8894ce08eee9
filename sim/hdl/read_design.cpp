#include "hdl/read_design.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "hdl/ip_cores.hpp"
#include "hdl/missing_modules.hpp"
#include "hdl/needed_sources.hpp"
#include "hdl/source_order.hpp"
#include "hdl/stubs.hpp"

namespace psim {
namespace {

std::string choose_top(const HdlDesign& design, const ReadOptions& options) {
  if (design.find(options.top)) return options.top;
  std::vector<HdlFile> files;
  for (const Source& source : design.sources()) files.push_back(scan_text(source.path, source.code.text()));
  return find_top(files, options.top, options.top_place).name;
}

/// The units that the top may use. Any word that is a unit's name counts, so none is missed.
std::set<const Definition*> units_in_use(const HdlDesign& design, const std::string& top) {
  std::vector<Module> open{design.find(top)};
  for (const Module& module : design.modules()) {
    const bool always = module.unit->name.empty() || !module.unit->closed ||
                        (module.unit->keyword == "package" && design.find(module.unit->name).unit == module.unit);
    if (always) open.push_back(module);
  }
  std::set<const Definition*> used;
  while (!open.empty()) {
    const auto [source, unit] = open.back();
    open.pop_back();
    if (unit == nullptr || !used.insert(unit).second) continue;
    auto inner = source->units.begin() + 1;
    for (std::size_t i = unit->tokens.first; i < unit->tokens.end; ++i) {
      while (inner != source->units.end() && inner->tokens.first < i) ++inner;
      if (unit->name.empty() && inner != source->units.end() && inner->tokens.first == i) {
        i = inner->tokens.end - 1;
      } else if (source->code[i].is_name() && source->code[i - 1] != ".") {
        open.push_back(design.find(source->code[i].name()));
      }
    }
  }
  return used;
}

bool same_words(const Module& a, const Module& b) {
  const auto words = [](const Module& module) {
    std::vector<std::string_view> all;
    for (std::size_t i = module.unit->tokens.first; i < module.unit->tokens.end; ++i)
      all.push_back(module.source->code[i].text);
    return all;
  };
  return words(a) == words(b);
}

std::string where(const Module& module) { return module.source->place(module.unit->tokens.first).text(); }

/// Removes the units that the top does not use, and second definitions. Returns a warning for each that differs.
std::vector<std::string> keep_only_used(HdlDesign& design, const std::string& top) {
  const std::set<const Definition*> used = units_in_use(design, top);
  std::vector<std::string> warnings;
  design.edit([&](Module module, Edits& edits) {
    if (used.contains(module.unit)) return;
    edits.remove(module.unit->tokens);
    const Module chosen = design.find(module.unit->name);
    if (!used.contains(chosen.unit) || module.unit->is_shell() || same_words(module, chosen)) return;
    warnings.push_back(
        fmt::format("{} '{}' is defined differently at {} and at {}; the first was simulated, so remove "
                    "the wrong one from 'sources'",
                    module.unit->keyword, module.unit->name, where(chosen), where(module)));
  });
  return warnings;
}

std::optional<Path> library_file(const std::string& module, const std::vector<Path>& folders,
                                 const std::vector<std::string>& extensions, Inputs& inputs) {
  for (const Path& folder : folders) {
    for (const std::string& extension : extensions) {
      const Path file = (folder / (module + extension)).lexically_normal();
      if (inputs.find(file) != nullptr) return file;
    }
  }
  return std::nullopt;
}

/// Whether the file has nearly all the ports of one of these stand-ins. Of a small cell it must have all.
bool is_vendors_model(const Path& file, const std::vector<const StandIn*>& stand_ins, Inputs& inputs) {
  constexpr std::size_t kPortsForEachLacked = 8;
  const std::set<std::string> names =
      stand_ins.empty() ? std::set<std::string>{} : facts_of(file, inputs.read(file)).names;
  return std::ranges::any_of(stand_ins, [&](const StandIn* stand_in) {
    const std::vector<std::string>& ports = stand_in->unit().ports;
    const auto lacked = std::ranges::count_if(ports, [&](const std::string& port) { return !names.contains(port); });
    return static_cast<std::size_t>(lacked) <= ports.size() / kPortsForEachLacked;
  });
}

/// Adds the files that are named after missing modules. Returns whether there were any.
bool add_library_files(const HdlDesign& design, const SourceSet& sources, std::vector<Path>& files, Inputs& inputs) {
  const std::size_t before = files.size();
  for (const auto& [name, uses] : design.uses()) {
    if (design.find(name)) continue;
    std::optional<Path> file = library_file(name, sources.include_dirs, sources.library_extensions, inputs);
    if (!file) {
      file = library_file(name, source_folders(sources), sources.library_extensions, inputs);
      // A stand-in comes before a vendor's own model that lies beside the sources, which is seldom usable.
      if (file && is_vendors_model(*file, fitting_stand_ins(uses, nullptr), inputs)) continue;
    }
    if (file && !is_encrypted(inputs.read(*file)) && std::find(files.begin(), files.end(), *file) == files.end())
      files.push_back(*file);
  }
  return files.size() > before;
}

/// Gives missing modules and empty shells their stand-ins. Returns a warning if shells are left.
std::optional<std::string> add_stand_ins(HdlDesign& design) {
  const std::map<std::string, std::vector<Use>> all = design.uses();
  std::vector<std::vector<const StandIn*>> choices;
  std::vector<std::string> shells;
  for (const auto& [name, uses] : all) {
    const Module module = design.find(name);
    if (module && !module.unit->is_shell()) continue;
    if (std::vector<const StandIn*> fitting = fitting_stand_ins(uses, module.unit); !fitting.empty()) {
      choices.push_back(std::move(fitting));
    } else if (module) {
      shells.push_back(fmt::format("{} ({})", name, where(module)));
    }
  }
  const std::vector<const StandIn*> chosen = choose_stand_ins(choices);
  for (const StandIn* stand_in : chosen)
    require_modelled(*stand_in, all.at(stand_in->unit().name), design.find(stand_in->unit().name).unit);
  design.stand_ins = with_their_parts(chosen);
  design.edit([&](Module module, Edits& edits) {
    if (module.unit->is_shell() && design.find(module.unit->name).unit != module.unit)
      edits.remove(module.unit->tokens);
  });
  if (shells.empty()) return std::nullopt;
  return "these modules are empty shells, so nothing drives their outputs; add their real sources or models: " +
         join(shells);
}

/// The Verilog files to read, in their order: none that is encrypted, and of a project's only those that the top needs.
std::vector<Path> files_to_read(const SourceSet& sources, const std::string& top, Inputs& inputs) {
  SourceSet needed = sources;
  if (!sources.offered.empty()) {
    std::erase_if(needed.sources, is_vhdl);
    const Needs needs = needs_in_project(needed, top, inputs);
    const auto has_top = [&](const Path& file) {
      return is_hdl(file) && facts_of(file, inputs.read(file)).units.contains(top);
    };
    // If the top is unknown, all are read, so that those that could be it are named.
    if (std::any_of(needs.sources.begin(), needs.sources.end(), has_top)) needed.sources = needs.sources;
  }
  std::vector<Path> files = given_order(needed, inputs);
  std::erase_if(files, [&](const Path& file) { return is_encrypted(inputs.read(file)); });
  return files;
}

/// Leaves out the bench's stubs, and returns the names of those that the design used.
std::vector<std::string> apply_stubs(HdlDesign& design, const SourceSet& sources, const std::string& top) {
  if (sources.stubs.contains(top)) throw Error(sources.stubs.at(top), "the top module cannot be a stub");
  std::set<std::string> names;
  for (const auto& stub : sources.stubs) names.insert(stub.first);
  if (names.empty()) return {};
  const std::set<const Definition*> used = units_in_use(design, top);
  std::set<std::string> instantiated;
  for (const Definition* unit : used) {
    for (const Instance& instance : unit->instances) instantiated.insert(instance.module);
  }
  std::erase_if(names, [&](const std::string& name) { return !instantiated.contains(name); });
  leave_out(design, names);
  return {names.begin(), names.end()};
}

}  // namespace

ReadDesign read_design(const SourceSet& sources, const ReadOptions& options, Inputs& inputs) {
  Preprocessor preprocessor(sources, options.verilator, inputs);
  std::vector<Path> files = files_to_read(sources, options.top, inputs);
  std::vector<std::string> notes;
  std::string top;
  while (true) {
    HdlDesign design(in_compiling_order(preprocess_in_order(preprocessor, files, inputs, notes), options.timescale));
    if (top.empty()) top = choose_top(design, options);
    const std::vector<std::string> stubs = apply_stubs(design, sources, top);
    add_ip_cores(design, sources, inputs, notes, top);
    std::vector<std::string> warnings = keep_only_used(design, top);
    if (add_library_files(design, sources, files, inputs)) continue;
    if (const std::optional<std::string> shells = add_stand_ins(design)) warnings.push_back(*shells);
    design.missing = missing_modules(design, top, sources);
    const auto is_certain = [](const MissingModule& module) { return module.certain; };
    if (!design.missing.empty() && std::none_of(design.missing.begin(), design.missing.end(), is_certain))
      defer_missing_modules(design);
    for (const auto& [name, place] : sources.stubs) {
      if (std::find(stubs.begin(), stubs.end(), name) == stubs.end())
        notes.push_back(fmt::format("{}: the design has no instance of the stub '{}'", place.text(), name));
    }
    notes.insert(notes.end(), preprocessor.notes().begin(), preprocessor.notes().end());
    std::set<std::string> told;
    std::erase_if(notes, [&](const std::string& note) { return !told.insert(note).second; });
    return {std::move(design), top, preprocessor.log(), notes, warnings, stubs};
  }
}

}  // namespace psim
