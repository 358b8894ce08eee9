#include "vhdl/vhdl_design.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "vhdl/initial_values.hpp"

namespace psim {
namespace {

/// The words of each unit of a file, by what a warning calls it. An entity has its architectures there too.
std::map<std::pair<std::string, std::string>, std::string> definitions_in(const VhdlFile& file) {
  std::map<std::pair<std::string, std::string>, std::string> definitions;
  for (const VhdlRegion& unit : file.regions) {
    if (unit.parent != 0 || unit.name.empty()) continue;
    std::string text;
    for (std::size_t at = unit.keyword; at < unit.words.end; ++at) text += file.words[at] + " ";
    // There are several ways to write the last end.
    text.erase(std::min(text.rfind(" end "), text.size()));
    definitions[{unit.name, text.substr(0, text.find(" is"))}] = text;
    if (const auto entity = definitions.find({unit.name, "entity " + unit.name});
        entity != definitions.end() && unit.kind == VhdlRegion::Kind::architecture)
      entity->second += text.substr(std::min(text.find(" is"), text.size()));
  }
  return definitions;
}

}  // namespace

VhdlDesign::VhdlDesign(const DesignSpec& given, const VhdlLibrary& all, std::string entity)
    : spec(given), library(all), files(all.files_for(entity)), top(std::move(entity)) {
  drive_stubs();
  index_objects();
}

VhdlDesign::VhdlDesign(const VhdlDesign& inner, VhdlFile around, std::string entity)
    : spec(inner.spec), library(inner.library), files(inner.files), top(std::move(entity)) {
  files.push_back(std::move(around));
  index_objects();
}

void VhdlDesign::index_objects() {
  for (const VhdlFile& file : files) {
    for (const VhdlObject& object : file.objects) objects_.emplace(file.words[object.name], Declared{&file, &object});
  }
}

void VhdlDesign::drive_stubs() {
  std::set<std::string> bodiless;
  for (const std::string& name : stubs()) bodiless.insert(name);
  if (bodiless.empty()) return;
  const auto zeros = [&](const std::string& name) {
    std::string text;
    for (const Declared& port : ports_of(name)) {
      if (port.object->mode == "out" || port.object->mode == "buffer")
        text += fmt::format("{} <= {}; ", port.name(), zero_value(*this, port));
    }
    return text;
  };
  for (VhdlFile& file : files) {
    VhdlEdits edits(file.words);
    for (const VhdlRegion& unit : file.regions) {
      if (unit.kind != VhdlRegion::Kind::architecture || !library.stubs().contains(unit.name)) continue;
      edits.after(unit.body, zeros(unit.name));
      bodiless.erase(unit.name);
    }
    file = {file.words.path(), edits.result()};
  }
  for (const std::string& name : bodiless) {
    VhdlFile& file = files[entity(name).first - files.data()];
    file = {file.words.path(),
            fmt::format("{}architecture stub of {} is begin {}end;\n", file.words.text(), name, zeros(name))};
  }
}

std::vector<std::string> VhdlDesign::stubs() const {
  std::vector<std::string> names;
  std::copy_if(library.stubs().begin(), library.stubs().end(), std::back_inserter(names),
               [&](const std::string& name) { return entity(name).first != nullptr; });
  return names;
}

std::string VhdlDesign::with_missing_packages(std::string error) const {
  for (const VhdlFile& file : files) {
    if (error.starts_with(shown(file.words.path()) + ":")) error += library.missing_packages(file.words.path());
  }
  return error;
}

std::pair<const VhdlFile*, std::size_t> VhdlDesign::entity(const std::string& name) const {
  std::pair<const VhdlFile*, std::size_t> last{nullptr, 0};
  for (const VhdlFile& file : files) {
    for (std::size_t i = 0; i < file.regions.size(); ++i) {
      if (file.regions[i].kind == VhdlRegion::Kind::entity && file.regions[i].name == name) last = {&file, i};
    }
  }
  return last;
}

std::vector<Declared> VhdlDesign::top_generics() const {
  std::vector<Declared> generics;
  const auto [file, region] = entity(top);
  for (std::size_t i = 0; file != nullptr && i < file->objects.size(); ++i) {
    const VhdlObject& object = file->objects[i];
    if (object.region == region && object.name < generic_clause(*file, file->regions[region]).end)
      generics.push_back({file, &object});
  }
  return generics;
}

std::vector<Declared> VhdlDesign::top_ports() const { return ports_of(top); }

std::vector<Declared> VhdlDesign::ports_of(const std::string& name) const {
  std::vector<Declared> ports;
  const auto [file, region] = entity(name);
  for (std::size_t i = 0; file != nullptr && i < file->objects.size(); ++i) {
    if (file->objects[i].region == region && file->objects[i].kind == VhdlObject::Kind::port)
      ports.push_back({file, &file->objects[i]});
  }
  return ports;
}

Declared VhdlDesign::look_up(const VhdlFile& file, std::size_t region, const std::string& name) const {
  const auto [first, last] = objects_.equal_range(name);
  for (const VhdlFile* home = &file; first != last && home != nullptr && region != 0;) {
    for (auto found = first; found != last; ++found) {
      if (found->second.file == home && found->second.object->region == region) return found->second;
    }
    const VhdlRegion& around = home->regions[region];
    std::tie(home, region) =
        around.kind == VhdlRegion::Kind::architecture ? entity(around.name) : std::pair(home, around.parent);
  }
  return {};
}

std::set<std::string> VhdlDesign::signals_read(const VhdlFile& file, std::size_t region, WordRange range) const {
  std::set<std::string> names;
  const VhdlText& words = file.words;
  for (std::size_t at = range.begin; at < range.end; ++at) {
    const bool shape = words[at + 1] == "'" && words.has({at + 2, at + 3}, {"length", "range", "reverse_range", "left",
                                                                            "right", "high", "low", "ascending"});
    if (!shape && words[at - 1] != "." && words[at - 1] != "'" && words[at + 1] != "=>" &&
        look_up(file, region, words[at]).is_signal())
      names.insert(words[at]);
  }
  return names;
}

std::pair<const VhdlFile*, WordRange> VhdlDesign::type(const VhdlFile& file, std::size_t at) const {
  std::pair<const VhdlFile*, WordRange> best{nullptr, {}};
  for (const VhdlFile& other : files) {
    for (auto [found, last] = other.types.equal_range(file.words[at]); found != last; ++found) {
      const bool shared = std::any_of(other.regions.begin(), other.regions.end(), [&, w = found->second](auto& region) {
        return region.kind == VhdlRegion::Kind::package && region.words.begin < w.begin && w.end < region.words.end;
      });
      if (&other == &file ? found->second.end < at : best.first != &file && shared) best = {&other, found->second};
    }
  }
  return best;
}

std::set<std::string> VhdlDesign::assigned_signals() const {
  std::set<std::string> names;
  for (const VhdlFile& file : files) {
    for (const VhdlStatement& statement : file.statements) {
      const std::size_t target = file.target(statement);
      if (file.words[statement.words.end] != ";" ||
          file.words.has(statement.words, {"map", "assert", "report", "wait"}))
        continue;
      names.merge(signals_read(file, statement.region, {target, file.assignment_sign(statement)}));
    }
    // Whatever has an alias may be assigned by that name.
    for (std::size_t at = 0; at < file.words.size(); ++at) {
      if (file.words[at] == "alias") names.insert(file.words[file.words.find({at, file.words.size()}, {"is"}) + 1]);
    }
  }
  return names;
}

bool VhdlDesign::reads_an_inout() const {
  const auto is_inout = [](const Declared& found) { return found.is_signal() && found.object->mode == "inout"; };
  const auto names_an_inout = [&](const std::string& name) {
    const auto [first, last] = objects_.equal_range(name);
    return std::any_of(first, last, [&](const auto& entry) { return is_inout(entry.second); });
  };
  for (const VhdlFile& file : files) {
    for (const VhdlStatement& statement : file.statements) {
      const bool assigns = file.assignment_sign(statement) < statement.words.end;
      for (std::size_t at = statement.words.begin; at < statement.words.end; ++at) {
        const bool formal = file.words[at + 1] == "=>";
        const bool handed_on = file.words[at - 1] == "=>" && names_an_inout(file.words[at - 2]);
        if (!formal && !handed_on && !(assigns && at == file.target(statement)) &&
            is_inout(look_up(file, statement.region, file.words[at])))
          return true;
      }
    }
  }
  return false;
}

std::vector<std::string> VhdlDesign::rival_definitions() const {
  std::map<std::pair<std::string, std::string>, std::pair<const VhdlFile*, std::string>> seen;
  std::vector<std::string> warnings;
  for (const VhdlFile& file : files) {
    std::set<std::string> named;
    for (const auto& [unit, text] : definitions_in(file)) {
      auto& [other, other_text] = seen[unit];
      if (other != nullptr && other_text != text && named.insert(unit.first).second) {
        warnings.push_back(fmt::format("{} and {} both define {}, and differently; leave one out of 'sources'",
                                       shown(other->words.path()), shown(file.words.path()), unit.second));
      }
      seen[unit] = {&file, text};
    }
  }
  return warnings;
}

}  // namespace psim
