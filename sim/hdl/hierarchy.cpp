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

}  // namespace

std::vector<const HdlUnit*> top_candidates(const std::vector<HdlFile>& files) {
  std::map<std::string, const HdlUnit*> units;
  std::set<std::string> names;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      if (has_ports(unit) && names.insert(unit.name).second) units[unit.name] = &unit;
    }
  }
  std::map<std::string, std::set<std::string>> children;
  std::set<std::string> used;
  for (const auto& [name, unit] : units) {
    children[name] = unit->instances(names);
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
  std::set<std::string> names;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      const HdlUnit*& chosen = by_name[is_vhdl(top.file) ? lower_case(unit.name) : unit.name];
      if (chosen == nullptr || merit(&unit) > merit(chosen)) chosen = &unit;
      names.insert(is_vhdl(top.file) ? lower_case(unit.name) : unit.name);
    }
  }
  std::vector<const HdlUnit*> units{&top};
  for (std::size_t i = 0; i < units.size(); ++i) {
    for (const std::string& name : units[i]->instances(names)) {
      if (std::find(units.begin(), units.end(), by_name[name]) == units.end()) units.push_back(by_name[name]);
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
