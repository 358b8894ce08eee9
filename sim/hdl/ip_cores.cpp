#include "hdl/ip_cores.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/ip/ip_module.hpp"
#include "project/memory_files/search.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

/// The .xci files among the sources.
struct IpFiles {
  /// Those that have a model, by their modules.
  std::map<std::string, std::vector<Xci>> cores;
  /// What is wrong with each of those that cannot be read, by its file's name without the ending.
  std::map<std::string, std::string> damaged;
};

/// Vivado keeps copies of a core as it once was.
bool is_vivado_copy(const Xci& xci) {
  return std::any_of(xci.path.begin(), xci.path.end(), [](const Path& part) {
    return part.extension() == ".cache" || part.extension() == ".ip_user_files";
  });
}

IpFiles read_ip_files(const SourceSet& sources, Inputs& inputs) {
  IpFiles files;
  for (const Path& file : sources.sources) {
    if (!is_xci(file)) continue;
    try {
      if (const Xci xci = read_xci(file, inputs); has_model(xci)) files.cores[xci.module].push_back(xci);
    } catch (const Error& error) {
      files.damaged.emplace(file.stem().string(), error.what());
    }
  }
  for (auto& [name, cores] : files.cores) {
    if (!std::all_of(cores.begin(), cores.end(), is_vivado_copy)) std::erase_if(cores, is_vivado_copy);
  }
  return files;
}

/// The modules that are instantiated under `top`.
std::set<std::string> instantiated_under(const HdlDesign& design, const std::string& top) {
  std::vector<Module> open{design.find(top)};
  std::set<std::string> names;
  for (std::size_t n = 0; n < open.size(); ++n) {
    if (!open[n]) continue;
    for (const Instance& instance : open[n].unit->instances) {
      if (!is_gate(instance.module) && names.insert(instance.module).second)
        open.push_back(design.find(instance.module));
    }
  }
  return names;
}

bool lacks_a_body(const HdlDesign& design, const std::string& name) {
  const Module module = design.find(name);
  return (!module || module.unit->is_shell()) && !has_stand_in(name);
}

/// Whether the sources define the module and all that is under it.
bool is_whole(const HdlDesign& design, const std::string& name) {
  const std::set<std::string> parts = instantiated_under(design, name);
  return design.find(name) && !design.find(name).unit->is_shell() &&
         std::none_of(parts.begin(), parts.end(), [&](const std::string& part) { return lacks_a_body(design, part); });
}

/// All that Vivado writes begins with its maker's copyright.
bool is_written_by_vivado(const Module& module, Inputs& inputs) {
  constexpr std::size_t kHead = 400;
  const std::string* text = inputs.find(module.source->path);
  const std::string head = text == nullptr ? "" : text->substr(0, kHead);
  return head.find("Xilinx, Inc") != std::string::npos || head.find("Advanced Micro Devices") != std::string::npos;
}

/// The file to load a memory from. One that is not found keeps its saved name, and the run warns of it.
std::string find_contents(const Xci& xci, const SourceSet& sources, Inputs& inputs) {
  std::string saved = saved_contents(xci);
  if (saved.empty()) return saved;
  const Path folder = std::filesystem::absolute(xci.path).parent_path();
  std::string name = saved.substr(saved.find_last_of("/\\") + 1);
  // The build is out of date once the file turns up here.
  inputs.find((folder / replace_all(saved, "\\", "/")).lexically_normal());
  std::optional<Path> found = find_as_saved(folder, saved);
  if (!found) {
    const std::optional<FoundFile> nearby = find_memory_file(name, sources, folder, xci.path);
    // Given the name alone, the run warns that it could mean either.
    if (nearby && nearby->rival) return name;
    // Vivado writes the same contents to a .mif when it generates the core.
    found = nearby ? nearby->path : find_as_saved(folder, xci.module + ".mif");
  }
  const Path& project = sources.project_folder.empty() ? sources.folder : sources.project_folder;
  if (!found && !project.empty()) {
    std::vector<Path> named = files_under(project);
    std::erase_if(named, [&](const Path& file) { return lower_case(file.filename().string()) != lower_case(name); });
    for (const Path& other : named) {
      if (inputs.read(other) != inputs.read(named[0]))
        throw Error(xci.place(xci.has("Coe_File") ? "Coe_File" : "coefficient_file"),
                    fmt::format("'{}' is not there, and could mean {} or {}, which differ; copy the right one beside "
                                "the IP file",
                                printable(saved), shown(named[0]), shown(other)));
    }
    if (!named.empty()) found = named[0];
  }
  return found && inputs.find(*found) != nullptr ? found->string() : saved;
}

/// Puts the ports in the order of the module that Vivado wrote, if that has the same ones.
void follow_order(std::vector<IpPort>& ports, const std::vector<std::string>& order) {
  const auto place = [&](const IpPort& port) { return std::find(order.begin(), order.end(), port.name); };
  if (std::all_of(ports.begin(), ports.end(), [&](const IpPort& p) { return p.present == (place(p) != order.end()); }))
    std::stable_sort(ports.begin(), ports.end(), [&](const IpPort& a, const IpPort& b) { return place(a) < place(b); });
}

struct MadeCore {
  Source source;
  std::string note;
};

MadeCore make_core(const Xci& xci, const Module& replaced, const SourceSet& sources, Inputs& inputs) {
  const std::string contents = find_contents(xci, sources, inputs);
  IpModule module = ip_module(xci, contents);
  if (replaced) follow_order(module.ports, replaced.unit->ports);
  std::string note = fmt::format("'{}' is panelsim's model of the {} in {}", xci.module, xci.kind, shown(xci.path));
  if (!contents.empty()) note += ", which loads " + printable(shown(contents));
  if (!module.caveat.empty()) note += "; " + module.caveat;
  return {Source(module.text(xci), xci.path), note};
}

/// Puts models in the place of a module. If several files describe it, the first counts, and one that differs is told
/// of as any second definition is.
void replace_by_cores(HdlDesign& design, const std::vector<Xci>& cores, const SourceSet& sources, Inputs& inputs,
                      std::vector<std::string>& notes) {
  const std::string& name = cores[0].module;
  const bool whole = is_whole(design, name);
  if (whole && !is_written_by_vivado(design.find(name), inputs)) {
    notes.push_back(fmt::format("'{}' is the module in {}, so {} was not used", name,
                                shown(design.find(name).source->path), shown(cores[0].path)));
    return;
  }
  std::vector<MadeCore> made;
  for (const Xci& xci : cores) {
    try {
      made.push_back(make_core(xci, design.find(name), sources, inputs));
    } catch (const Error& error) {
      if (made.empty() && !whole) throw;
      notes.push_back(
          fmt::format("{} was not used, since another source has '{}': {}", shown(xci.path), name, error.what()));
      if (made.empty()) return;
    }
  }
  design.edit([&](Module module, Edits& edits) {
    if (module.unit->name == name) edits.remove(module.unit->tokens);
  });
  notes.push_back(made[0].note);
  for (MadeCore& core : made) design.add(std::move(core.source));
}

}  // namespace

void add_ip_cores(HdlDesign& design, const SourceSet& sources, Inputs& inputs, std::vector<std::string>& notes,
                  const std::string& top) {
  const IpFiles files = read_ip_files(sources, inputs);
  if (files.cores.empty() && files.damaged.empty()) return;
  const std::set<std::string> used = instantiated_under(design, top);
  for (const auto& [name, cores] : files.cores) {
    if (used.contains(name) && !sources.stubs.contains(name)) replace_by_cores(design, cores, sources, inputs, notes);
  }
  // A module that nothing defines is named with the other missing ones.
  for (const auto& [name, cause] : files.damaged) {
    if (used.contains(name) && !sources.stubs.contains(name) && design.find(name) && !is_whole(design, name))
      throw Error(cause);
  }
}

}  // namespace psim
