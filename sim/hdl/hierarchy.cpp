#include "hdl/hierarchy.hpp"

#include <fmt/format.h>

#include <functional>
#include <map>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"
#include "project/sources.hpp"

namespace psim {
namespace {

bool has_ports(const HdlUnit& unit) {
  if (!is_vhdl(unit.file)) return std::any_of(unit.words.begin(), unit.words.end(), is_direction);
  const auto end = std::find(unit.words.begin(), unit.words.end(), "end");
  return std::find(unit.words.begin(), end, "port") != end;
}

/// Finds the units that a unit instantiates. Between Verilog and VHDL, names match in any letter case.
class ChildFinder {
 public:
  explicit ChildFinder(const std::map<std::string, const HdlUnit*>& units) : units_(units) {
    for (const auto& [name, unit] : units) by_lower_case_.emplace(lower_case(name), unit);
  }

  std::vector<const HdlUnit*> children_of(const HdlUnit& parent) const {
    std::set<std::string> named;
    for (const std::string& word : parent.words) {
      if (meant_by(word, parent) != nullptr) named.insert(word);
    }
    std::vector<const HdlUnit*> children;
    for (const std::string& word : parent.instances(named)) children.push_back(meant_by(word, parent));
    return children;
  }

 private:
  const HdlUnit* meant_by(const std::string& word, const HdlUnit& parent) const {
    if (const auto exact = units_.find(word); exact != units_.end()) return exact->second;
    const auto found = by_lower_case_.find(lower_case(word));
    return found != by_lower_case_.end() && (is_vhdl(parent.file) || is_vhdl(found->second->file)) ? found->second
                                                                                                   : nullptr;
  }

  const std::map<std::string, const HdlUnit*>& units_;
  std::map<std::string, const HdlUnit*> by_lower_case_;
};

}  // namespace

std::vector<const HdlUnit*> top_candidates(const std::vector<HdlFile>& files) {
  std::map<std::string, const HdlUnit*> units;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      if (has_ports(unit)) units.emplace(unit.name, &unit);
    }
  }
  const ChildFinder finder(units);
  std::map<std::string, std::set<std::string>> children;
  std::set<std::string> used;
  for (const auto& [name, unit] : units) {
    for (const HdlUnit* child : finder.children_of(*unit)) children[name].insert(child->name);
    used.insert(children[name].begin(), children[name].end());
  }
  // The likeliest top is the one with the most beneath it.
  const std::function<void(const std::string&, std::set<std::string>&)> gather = [&](const std::string& name,
                                                                                     std::set<std::string>& all) {
    if (!all.insert(name).second) return;
    for (const std::string& child : children[name]) gather(child, all);
  };
  std::multimap<std::size_t, const HdlUnit*, std::greater<>> ranked;
  for (const auto& [name, unit] : units) {
    std::set<std::string> beneath;
    gather(name, beneath);
    if (!used.contains(name))
      ranked.emplace(2 * beneath.size() + (lower_case(name).find("top") != std::string::npos ? 1 : 0), unit);
  }
  std::vector<const HdlUnit*> candidates;
  for (const auto& entry : ranked) candidates.push_back(entry.second);
  return candidates;
}

std::vector<const HdlUnit*> units_under(const HdlUnit& top, const std::vector<HdlFile>& files) {
  const auto merit = [&](const HdlUnit* unit) {
    const auto shared = std::distance(
        top.file.begin(), std::mismatch(top.file.begin(), top.file.end(), unit->file.begin(), unit->file.end()).first);
    return std::pair(!unit->is_shell() && !unit->file.stem().string().ends_with("_netlist"), shared);
  };
  std::map<std::string, const HdlUnit*> by_name;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      const HdlUnit*& chosen = by_name[unit.name];
      if (chosen == nullptr || merit(&unit) > merit(chosen)) chosen = &unit;
    }
  }
  const ChildFinder finder(by_name);
  std::vector<const HdlUnit*> units{&top};
  for (std::size_t i = 0; i < units.size(); ++i) {
    for (const HdlUnit* child : finder.children_of(*units[i])) {
      if (std::find(units.begin(), units.end(), child) == units.end()) units.push_back(child);
    }
  }
  return units;
}

const HdlUnit& find_top(const std::vector<HdlFile>& files, const std::string& name, const Place& place) {
  std::vector<std::string> names;
  if (name.empty()) {
    const std::vector<const HdlUnit*> candidates = top_candidates(files);
    if (candidates.size() == 1) return *candidates[0];
    for (const HdlUnit* unit : candidates) names.push_back(unit->name);
    throw Error(place, names.empty() ? "the sources have no module with ports"
                                     : "name the top module with 'top'; it could be " + join(names));
  }
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      if (unit.name == (is_vhdl(file.path) ? lower_case(name) : name)) return unit;
      names.push_back(unit.name);
    }
  }
  throw Error(place, fmt::format("the sources have no module '{}'{}", name, did_you_mean(name, names)));
}

}  // namespace psim
