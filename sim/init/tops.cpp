#include "init/tops.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "init/pin_guess.hpp"
#include "init/raw_ports.hpp"
#include "project/file_kinds.hpp"

namespace psim {
namespace {

std::string a_few(std::vector<std::string> names) {
  constexpr std::size_t kMostTops = 6;
  const std::string more = names.size() > kMostTops ? fmt::format(", or {} more", names.size() - kMostTops) : "";
  names.resize(std::min(names.size(), kMostTops));
  return join(names) + more;
}

/// The units with display pins, those with most beneath them first.
std::vector<const HdlUnit*> display_units(const std::vector<HdlFile>& files) {
  std::multimap<std::size_t, const HdlUnit*, std::greater<>> ranked;
  std::set<std::string> seen;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      if (!is_xci(file.path) && !unit.is_shell() && likeness_of(unit) == Likeness::by_ports &&
          seen.insert(unit.name).second)
        ranked.emplace(units_under(unit, files).size(), &unit);
    }
  }
  std::vector<const HdlUnit*> units;
  for (const auto& entry : ranked) units.push_back(entry.second);
  return units;
}

const HdlUnit* unit_named(const std::vector<HdlFile>& files, const std::string& name) {
  const HdlUnit* found = nullptr;
  for (const HdlFile& file : files) {
    for (const HdlUnit& unit : file.units) {
      if (unit.name == name || (found == nullptr && lower_case(unit.name) == lower_case(name))) found = &unit;
    }
  }
  return found;
}

TopChoice likeliest_root(const std::vector<HdlFile>& files) {
  std::multimap<Likeness, const HdlUnit*, std::greater<>> roots;
  for (const HdlUnit* root : top_candidates(files)) {
    if (!is_xci(root->file)) roots.emplace(likeness_of(*root), root);
  }
  if (roots.empty()) throw Error("the sources have no module with ports");
  std::vector<std::string> rivals;
  std::vector<std::string> rest;
  for (const auto& [likeness, root] : roots) {
    if (root != roots.begin()->second)
      (likeness > Likeness::none || likeness == roots.begin()->first ? rivals : rest).push_back(root->name);
  }
  return {roots.begin()->second, !rivals.empty() ? kUnsure + "or " + a_few(rivals)
                                 : rest.empty()  ? ""
                                                 : "no display pins were found on " + a_few(rest)};
}

}  // namespace

Likeness likeness_of(const HdlUnit& unit) {
  const auto is_whole = [](const FoundDisplay& display) { return !display.guess.secondary; };
  const std::vector<OfferedPort> ports = raw_ports(unit);
  const std::vector<FoundDisplay> found = displays_among(ports);
  if (std::any_of(found.begin(), found.end(), is_whole)) return Likeness::by_ports;
  const std::vector<FoundDisplay> inside = displays_among(ports.empty() ? ports : raw_nets(unit));
  if (std::any_of(inside.begin(), inside.end(), is_whole)) return Likeness::by_nets;
  return found.empty() ? Likeness::none : Likeness::perhaps;
}

TopChoice choose_top_unit(const std::vector<HdlFile>& files, const std::string& named, const std::string& projects,
                          bool keep_root) {
  if (!named.empty()) return {&find_top(files, named, {})};
  const HdlUnit* const chosen = unit_named(files, projects);
  TopChoice choice = chosen != nullptr ? TopChoice{chosen} : likeliest_root(files);
  if (chosen == nullptr && !projects.empty())
    choice.comment = kUnsure + fmt::format("the project's top, {}, is in no Verilog or VHDL file", projects);
  const std::vector<const HdlUnit*> with_pins = display_units(files);
  if (!keep_root && !with_pins.empty() && likeness_of(*choice.unit) == Likeness::none) {
    choice = {with_pins[0],
              kUnsure + fmt::format("no display pins were found on {}, so this part runs alone", choice.unit->name)};
  }
  for (const HdlUnit* unit : with_pins) {
    if (unit->name != choice.unit->name) choice.others.push_back(unit->name);
  }
  return choice;
}

}  // namespace psim
