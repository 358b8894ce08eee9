#include "engine/project_setup.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "core/units.hpp"
#include "hdl/file_facts.hpp"
#include "verilator/stimulus.hpp"

namespace psim {
namespace {

const ClockConstraint* constraint_on(const DesignSpec& design, const std::string& port) {
  const auto found =
      std::ranges::find_if(design.constrained_clocks, [&](const ClockConstraint& c) { return c.is_for(port); });
  return found == design.constrained_clocks.end() ? nullptr : &*found;
}

}  // namespace

DesignSpec with_known_parameters(DesignSpec design) {
  if (std::ranges::none_of(design.parameters, &Parameter::from_project)) return design;
  for (const Path& source : design.sources) {
    const FileFacts facts = is_hdl(source) ? facts_of(source, read_file(source)) : FileFacts{};
    const auto as_in_file = [&](const std::string& name) { return facts.vhdl ? lower_case(name) : name; };
    if (!facts.units.contains(as_in_file(design.top))) continue;
    std::erase_if(design.parameters, [&](const Parameter& parameter) {
      if (!parameter.from_project || facts.names.contains(as_in_file(parameter.name))) return false;
      // It could be in an include, and then its default would hold without a word.
      (facts.includes.empty() ? design.project_notes : design.project_warnings)
          .push_back(fmt::format("{}: {} does not name the parameter {}, so that was not set",
                                 parameter.value.place.text(), shown(source), printable(parameter.name)));
      return true;
    });
    break;
  }
  return design;
}

void add_constrained_clocks(Bench& bench, const DesignPorts& ports) {
  for (const std::string& port : plan_stimulus(bench, ports, {}).unset) {
    const ClockConstraint* constraint = constraint_on(bench.design, port);
    if (constraint != nullptr && ports.all[*ports.find(port)].width() == 1)
      bench.clocks.push_back({parse_pin_expression(port, constraint->place), constraint->period()});
  }
  tell_displays_of_clocks(bench);
}

std::vector<std::string> project_notes(const Bench& bench) {
  constexpr double kSameRate = 1e-3;
  std::vector<std::string> notes = bench.design.project_notes;
  for (const ClockSpec& clock : bench.clocks) {
    const ClockConstraint* constraint = constraint_on(bench.design, clock.port.text());
    const double hertz = kPicosecondsPerSecond / clock.period.value();
    if (constraint == nullptr || std::abs(hertz / constraint->hertz - 1) < kSameRate) continue;
    notes.push_back(fmt::format("the bench runs {} at {}, but {} constrains it to {}", clock.port.text(),
                                format_hertz(hertz), constraint->place.text(), format_hertz(constraint->hertz)));
  }
  return notes;
}

}  // namespace psim
