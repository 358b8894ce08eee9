#include "vhdl/entity_face.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "vhdl/initial_values.hpp"

namespace psim {
namespace {

std::vector<std::string> spellings_among(const std::set<std::string>& names, const Declared& declared) {
  std::vector<std::string> found;
  std::copy_if(names.begin(), names.end(), std::back_inserter(found),
               [&](const std::string& name) { return lower_case(name) == declared.name(); });
  if (found.empty()) found.push_back(declared.file->words.spelled({declared.object->name, declared.object->name + 1}));
  return found;
}

/// Returns an obstacle, or nothing.
std::string choose_default(FacePort& port, std::size_t position, const EntityUses& uses) {
  constexpr int kAnyWidth = 32;
  std::set<std::string> connected_in;
  for (const EntityInstance& instance : uses.instances) {
    const bool connected = instance.positions.contains(position) ||
                           std::any_of(port.spellings.begin(), port.spellings.end(),
                                       [&](const std::string& name) { return instance.ports.contains(name); });
    (connected ? connected_in : port.open_in).insert(instance.name);
  }
  if (port.open_in.empty()) return "";
  const std::string bits = default_bits(port.declared, kAnyWidth).value_or("?");
  using enum FacePort::Default;
  port.default_value = connected_in.empty()                               ? always
                       : bits.find_first_not_of('0') == std::string::npos ? pulled_low
                       : bits.find_first_not_of('1') == std::string::npos ? pulled_high
                                                                          : by_instance;
  for (const std::string& name : port.open_in) {
    if (port.default_value == by_instance && (connected_in.contains(name) || !is_plain_identifier(name))) {
      return fmt::format(
          "the instance '{}' leaves the input '{}' at its default value, and cannot be told from one that does not; "
          "connect the input, or give the instance a plain name of its own",
          name, port.declared.name());
    }
  }
  return "";
}

}  // namespace

EntityFace::EntityFace(const VhdlDesign& design, const EntityUses& uses) {
  for (const Declared& generic : design.top_generics())
    generics.push_back({generic, spellings_among(uses.parameter_names, generic)});
  for (const Declared& declared : design.top_ports()) {
    FacePort& port = ports.emplace_back(FacePort{{declared, spellings_among(uses.port_names, declared)}});
    if (port.mode() == "inout" && port.spellings.size() > 1)
      obstacle = fmt::format("an inout port is spelled in several ways ({}); choose one", join(port.spellings));
    if (port.mode() == "in" && !declared.object->value.empty() && obstacle.empty())
      obstacle = choose_default(port, ports.size() - 1, uses);
  }
}

std::string top_port_name(std::size_t port) { return fmt::format("panelsim_port{}", port); }
std::string top_default_name(std::size_t port) { return fmt::format("panelsim_default{}", port); }

std::string top_around(const VhdlDesign& design, const EntityFace& face, const std::string& name,
                       const std::vector<std::optional<std::string>>& values) {
  const auto [file, region] = design.entity(design.top);
  const VhdlText& words = file->words;
  int line = 1;
  const auto at_line_of = [&](const Declared& declared) {
    const int wanted = std::max(line, declared.file->words.line(declared.object->name));
    return std::string(wanted - std::exchange(line, wanted), '\n');
  };
  const auto clause = [](const char* start, const std::vector<std::string>& items, const char* sign, const char* end) {
    return items.empty() ? "" : fmt::format(" {} ({}){}", start, join(items, sign), end);
  };
  std::vector<std::string> generics;
  std::vector<std::string> generic_map;
  for (std::size_t i = 0; i < face.generics.size(); ++i) {
    const Declared& generic = face.generics[i].declared;
    generics.push_back(fmt::format("{}{} : {} := {}", at_line_of(generic), generic.name(),
                                   words.spelled(generic.object->type),
                                   values[i].value_or(words.spelled(generic.object->value))));
    generic_map.push_back(generic.name() + " => " + generic.name());
  }
  std::vector<std::string> ports;
  std::vector<std::string> port_map;
  std::string defaults;
  for (std::size_t i = 0; i < face.ports.size(); ++i) {
    const FacePort& port = face.ports[i];
    if (port.default_value == FacePort::Default::always) continue;
    const std::string type = words.spelled(port.declared.object->type);
    ports.push_back(fmt::format("{}{} : {} {}", at_line_of(port.declared), top_port_name(i), port.mode(), type));
    port_map.push_back(port.declared.name() + " => " + top_port_name(i));
    if (port.default_value != FacePort::Default::by_instance) continue;
    ports.push_back(fmt::format("{} : out {}", top_default_name(i), type));
    defaults += fmt::format(" {} <= {};", top_default_name(i), words.spelled(port.declared.object->value));
  }
  return fmt::format(
      "library ieee; {0} entity {1} is{2}{3} end; architecture around of {1} is begin vhdl : entity work.{4}{5}{6};{7} "
      "end;\n",
      words.spelled(context_of(*file, file->regions[region])), name, clause("generic", generics, "; ", ";"),
      clause("port", ports, "; ", ";"), design.top, clause("generic map", generic_map, ", ", ""),
      clause("port map", port_map, ", ", ""), defaults);
}

}  // namespace psim
