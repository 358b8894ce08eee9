#include "hdl/source_order.hpp"

#include <fmt/format.h>

#include <functional>

namespace psim {
namespace {

/// The names that follow these directives in the raw text of a file, with the first of each.
std::map<std::string, Place> macros_after(const Path& file, Inputs& inputs,
                                          std::initializer_list<std::string_view> directives) {
  const Verilog code(inputs.read(file), file);
  std::map<std::string, Place> names;
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].is_any(directives)) names.emplace(code[i + 1].text, code.place(code[i]));
  }
  return names;
}

std::set<std::string> undefined_macros(const std::vector<Source>& sources) {
  std::set<std::string> names;
  for (const Source& source : sources) {
    for (std::size_t i = 0; i < source.code.size(); ++i) {
      if (source.code[i].kind == Token::Kind::macro) names.emplace(source.code[i].text.substr(1));
    }
  }
  return names;
}

bool defines_any(const Source& source, const std::set<std::string>& macros, Inputs& inputs) {
  return std::any_of(source.code.files().begin(), source.code.files().end(), [&](const Path& file) {
    if (!file.is_absolute() || inputs.find(file) == nullptr) return false;
    const std::map<std::string, Place> defined = macros_after(file, inputs, {"`define"});
    return std::any_of(macros.begin(), macros.end(), [&](const std::string& name) { return defined.contains(name); });
  });
}

/// Tells of a file of macros that comes too late for an `ifdef.
void note_late_macros(const std::vector<Source>& sources, Inputs& inputs, std::vector<std::string>& notes) {
  std::map<std::string, Place> tested;
  std::set<std::string> defined;
  std::set<Path> seen;
  for (const Source& source : sources) {
    for (const Path& file : source.code.files()) {
      if (!file.is_absolute() || inputs.find(file) == nullptr || !seen.insert(file).second) continue;
      for (const auto& [name, place] : macros_after(file, inputs, {"`define"})) {
        if (!defined.insert(name).second || !tested.contains(name) || source.units.size() > 1) continue;
        notes.push_back(fmt::format("{} tests the macro {} before {} defines it; the sources are read in their order",
                                    tested[name].text(), name, place.text()));
      }
      tested.merge(macros_after(file, inputs, {"`ifdef", "`ifndef", "`elsif"}));
    }
  }
}

}  // namespace

std::vector<Path> given_order(const SourceSet& design, Inputs& inputs) {
  std::vector<Path> files;
  std::copy_if(design.sources.begin(), design.sources.end(), std::back_inserter(files), [](const Path& file) {
    return !is_cpp(file) && !is_vhdl(file) && !is_xci(file) && file.extension() != ".vlt";
  });
  const auto group_of = [&](const Path& file) {
    return design.wildcard_groups.contains(file) ? design.wildcard_groups.at(file) : file;
  };
  for (auto first = files.begin(); first != files.end();) {
    const auto end =
        std::find_if(first, files.end(), [&](const Path& file) { return group_of(file) != group_of(*first); });
    if (end - first > 1)
      std::stable_partition(first, end,
                            [&](const Path& file) { return Source(inputs.read(file), file).units.size() == 1; });
    first = end;
  }
  return files;
}

std::vector<Source> preprocess_in_order(Preprocessor& preprocessor, std::vector<Path>& files, Inputs& inputs,
                                        std::vector<std::string>& notes) {
  std::vector<Source> sources = preprocessor.run(files);
  for (std::set<Path> moved;;) {
    const std::set<std::string> missing = undefined_macros(sources);
    const auto helps = [&](const Source& source) {
      return !missing.empty() && !moved.contains(source.path) && defines_any(source, missing, inputs);
    };
    // A file of nothing but macros is the likeliest to be meant for all.
    auto late =
        std::find_if(sources.begin(), sources.end(), [&](const Source& s) { return s.units.size() == 1 && helps(s); });
    if (late == sources.end()) late = std::find_if(sources.begin(), sources.end(), helps);
    if (late == sources.end()) break;
    moved.insert(late->path);
    notes.push_back(shown(late->path) + " was read first, since an earlier source uses a macro that it defines");
    const auto position = files.begin() + (late - sources.begin());
    std::rotate(files.begin(), position, position + 1);
    sources = preprocessor.run(files);
  }
  note_late_macros(sources, inputs, notes);
  return sources;
}

std::vector<Source> in_compiling_order(const std::vector<Source>& sources, const std::string& timescale) {
  std::map<std::string, std::size_t> packages;
  for (std::size_t s = 0; s < sources.size(); ++s) {
    for (const Definition& unit : sources[s].units) {
      if (unit.keyword == "package") packages.emplace(unit.name, s);
    }
  }
  std::vector<std::size_t> order;
  std::set<std::size_t> seen;
  const std::function<void(std::size_t)> visit = [&](std::size_t s) {
    if (!seen.insert(s).second) return;
    const Verilog& code = sources[s].code;
    for (std::size_t i = 0; i < code.size(); ++i) {
      if (code[i + 1] == "::" && packages.contains(code[i].name())) visit(packages[code[i].name()]);
    }
    order.push_back(s);
  };
  for (std::size_t s = 0; s < sources.size(); ++s) {
    if (sources[s].units.size() == 1 && sources[s].code.size() > 0) visit(s);
  }
  for (std::size_t s = 0; s < sources.size(); ++s) visit(s);

  std::vector<std::string> states;
  std::string unit = "`timescale " + timescale;
  std::string nets = "`default_nettype wire";
  for (const Source& source : sources) {
    states.push_back(fmt::format("{}\n{}\n`line 1 \"{}\" 0\n", unit, nets, source.path.string()));
    for (const Token& directive : source.code.directives()) {
      if (directive.text.starts_with("`timescale")) unit = directive.text;
      if (directive.text.starts_with("`default_nettype")) nets = directive.text;
      if (directive == "`resetall") nets = "`default_nettype wire";
    }
  }
  std::vector<Source> ordered;
  for (const std::size_t s : order) ordered.emplace_back(states[s] + sources[s].code.text(), sources[s].path);
  return ordered;
}

}  // namespace psim
