#include "hdl/design.hpp"

namespace psim {

HdlDesign::HdlDesign(std::vector<Source> sources) : sources_(std::move(sources)) { index(); }

void HdlDesign::index() {
  definitions_.clear();
  for (std::size_t s = 0; s < sources_.size(); ++s) {
    for (std::size_t u = 1; u < sources_[s].units.size(); ++u) {
      const Definition& unit = sources_[s].units[u];
      auto& [source, first] = definitions_.emplace(unit.name, std::pair(s, u)).first->second;
      if (sources_[source].units[first].is_shell() && !unit.is_shell()) std::tie(source, first) = std::pair(s, u);
    }
  }
}

void HdlDesign::add(Source source) {
  sources_.push_back(std::move(source));
  index();
}

std::vector<Module> HdlDesign::modules() const {
  std::vector<Module> all;
  for (const Source& source : sources_) {
    for (const Definition& unit : source.units) all.push_back({&source, &unit});
  }
  return all;
}

Module HdlDesign::find(const std::string& name) const {
  for (const StandIn* stand_in : stand_ins) {
    if (stand_in->unit().name == name) return {&stand_in->source, &stand_in->unit()};
  }
  const auto found = definitions_.find(name);
  if (found == definitions_.end()) return {};
  const Source& source = sources_[found->second.first];
  return {&source, &source.units[found->second.second]};
}

bool HdlDesign::is_stand_in(Module module) const {
  return std::any_of(stand_ins.begin(), stand_ins.end(),
                     [&](const StandIn* one) { return &one->unit() == module.unit; });
}

std::map<std::string, std::vector<Use>> HdlDesign::uses() const {
  std::map<std::string, std::vector<Use>> all;
  for (const Module& module : modules()) {
    for (const Instance& instance : module.unit->instances) {
      if (!is_gate(instance.module)) all[instance.module].push_back({module.source, &instance});
    }
  }
  return all;
}

std::vector<Place> HdlDesign::edit(const std::function<void(Module, Edits&)>& change) {
  std::vector<Place> places;
  std::map<std::size_t, std::string> texts;
  for (std::size_t s = 0; s < sources_.size(); ++s) {
    Edits edits(sources_[s].code);
    for (const Definition& unit : sources_[s].units) change({&sources_[s], &unit}, edits);
    places.insert(places.end(), edits.places().begin(), edits.places().end());
    if (!edits.empty()) texts[s] = edits.applied();
  }
  for (auto& [s, text] : texts) sources_[s] = Source(std::move(text), sources_[s].path);
  if (!texts.empty()) index();
  return places;
}

}  // namespace psim
