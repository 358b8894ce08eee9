#include "hdl/stand_ins.hpp"

#include <fmt/format.h>

#include <map>

#include "core/text.hpp"
#include "hdl/build_error.hpp"

namespace psim {
namespace {

/// The port that a connection means. It is empty for .*, and for a position that no shell gives a name to.
std::string port_meant(const Instance& instance, std::size_t n, const Definition* shell) {
  const std::string& name = instance.ports[n].name;
  if (!name.empty()) return name == "*" ? "" : name;
  return shell != nullptr && n < shell->ports.size() ? shell->ports[n] : "";
}

bool has_parameter(const Definition& unit, const std::string& name) {
  const std::vector<const Declaration*> parameters = unit.parameters();
  return std::any_of(parameters.begin(), parameters.end(), [&](const Declaration* d) { return d->name == name; });
}

/// How well a stand-in suits some instances. The better compares as greater.
struct Fit {
  int missing_ports = 0;
  int found_ports = 0;
  int missing_parameters = 0;
  /// A list by position has as many entries as it has ports.
  bool same_length = false;
  bool has_parameters = false;
  /// Some port is known by its position alone.
  bool by_position = false;

  auto rank() const { return std::tuple(-missing_ports, -missing_parameters, same_length); }
};

Fit fit_of(const Definition& unit, const std::vector<Use>& uses, const Definition* shell) {
  Fit fit;
  for (const Use& use : uses) {
    const std::vector<ListEntry>& ports = use.instance->ports;
    for (std::size_t n = 0; n < ports.size(); ++n) {
      const std::string name = port_meant(*use.instance, n, shell);
      if (ports[n].name.empty() && ports[n].value.empty()) continue;
      fit.by_position = fit.by_position || (name.empty() && ports[n].name.empty());
      ++((name.empty() ? n < unit.ports.size() : unit.port(name) != nullptr) ? fit.found_ports : fit.missing_ports);
    }
    fit.same_length = fit.same_length || (ports.size() == unit.ports.size() && !ports.empty() && ports[0].name.empty());
    for (const ListEntry& parameter : use.instance->parameters) {
      fit.has_parameters = true;
      fit.missing_parameters += !parameter.name.empty() && !has_parameter(unit, parameter.name) ? 1 : 0;
    }
  }
  return fit;
}

/// Designers give these names to modules of their own too, so only the names of the ports can show a primitive.
bool is_common_name(const std::string& module) {
  static const std::set<std::string> kCommon{"alu", "bb",     "buf",   "dff", "dffe", "dffr", "dp",
                                             "fd",  "global", "ib",    "inv", "ld",   "mux2", "mux4",
                                             "ob",  "rom",    "rom16", "sdp", "sp",   "tbuf"};
  return kCommon.contains(lower_case(module));
}

/// Adds the names of panelsim's own that a stand-in's text has, also in the files that it includes.
void add_own_names(const Verilog& code, std::set<std::string>& names) {
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i].text.starts_with("panelsim_")) names.insert(code[i].name());
    if (code[i] != "`include") continue;
    const std::string ending = "/" + replace_all(code[i + 1].name(), "\"", "");
    for (const auto& [path, text] : sim_resources()) {
      if (path.ends_with(ending)) add_own_names({std::string(text), path}, names);
    }
  }
}

}  // namespace

std::vector<const StandIn*> stand_ins_named(const std::string& module) {
  constexpr std::string_view kFolder = "stand_ins/";
  static std::map<std::string_view, StandIn> read;
  std::vector<const StandIn*> found;
  const std::string ending = "/" + module + ".sv";
  for (const auto& [path, text] : sim_resources()) {
    if (!path.starts_with(kFolder) || !path.ends_with(ending)) continue;
    const Path file = path.substr(kFolder.size());
    if (!read.contains(path)) read.emplace(path, StandIn{file.parent_path().string(), {std::string(text), file}});
    found.push_back(&read.at(path));
  }
  return found;
}

std::vector<const StandIn*> fitting_stand_ins(const std::vector<Use>& uses, const Definition* shell) {
  std::vector<const StandIn*> best;
  Fit best_fit;
  for (const StandIn* stand_in : stand_ins_named(uses[0].instance->module)) {
    const Definition& unit = stand_in->unit();
    const Fit fit = fit_of(unit, uses, shell);
    // A block that a vendor's tool generated has its settings inside, and only a few of the primitive's ports.
    const bool generated = shell != nullptr && shell->parameters().empty() && !fit.has_parameters &&
                           !unit.parameters().empty() && 2 * shell->ports.size() < unit.ports.size();
    const bool in_doubt = is_common_name(unit.name) && (fit.missing_ports > 0 || fit.by_position);
    if (generated || in_doubt || (fit.missing_ports > 0 && fit.found_ports <= fit.missing_ports)) continue;
    if (!best.empty() && fit.rank() < best_fit.rank()) continue;
    if (!best.empty() && fit.rank() > best_fit.rank()) best.clear();
    best.push_back(stand_in);
    best_fit = fit;
  }
  return best;
}

std::vector<const StandIn*> choose_stand_ins(const std::vector<std::vector<const StandIn*>>& choices) {
  std::map<std::string, int> votes{{"xilinx", 1}};
  for (const std::vector<const StandIn*>& choice : choices) votes[choice[0]->vendor] += choice.size() == 1 ? 2 : 0;
  std::vector<const StandIn*> chosen;
  for (const std::vector<const StandIn*>& choice : choices) {
    chosen.push_back(*std::max_element(choice.begin(), choice.end(), [&](const StandIn* a, const StandIn* b) {
      return votes[a->vendor] < votes[b->vendor];
    }));
  }
  return chosen;
}

void require_modelled(const StandIn& stand_in, const std::vector<Use>& uses, const Definition* shell) {
  const Definition& unit = stand_in.unit();
  for (const auto& [source, instance] : uses) {
    const auto refuse = [&, source = source](const ListEntry& connection, const std::string& cause) {
      const std::string message =
          fmt::format("{}: the stand-in for {} {}, or add your own model of the module to 'sources'",
                      source->place(connection.token).text(), unit.name, cause);
      throw BuildError(message, message + "\n");
    };
    const auto lacks = [](const std::string& name) {
      return fmt::format("does not model '{}'; leave that out for simulation", name);
    };
    for (std::size_t n = 0; n < instance->ports.size(); ++n) {
      const ListEntry& connection = instance->ports[n];
      const std::string name = port_meant(*instance, n, shell);
      if (!name.empty() && unit.port(name) == nullptr) refuse(connection, lacks(name));
      if (!name.empty() && connection.name.empty() && (n >= unit.ports.size() || unit.ports[n] != name))
        refuse(connection, "has its ports in another order than the empty module of that name; connect them by name");
    }
    for (const ListEntry& parameter : instance->parameters) {
      if (!parameter.name.empty() && !has_parameter(unit, parameter.name)) refuse(parameter, lacks(parameter.name));
    }
  }
}

std::vector<const StandIn*> with_their_parts(std::vector<const StandIn*> stand_ins) {
  for (std::size_t n = 0; n < stand_ins.size(); ++n) {
    const StandIn& user = *stand_ins[n];
    std::set<std::string> names;
    add_own_names(user.source.code, names);
    for (const std::string& name : names) {
      for (const StandIn* part : stand_ins_named(name)) {
        const bool own = part->vendor == user.vendor || part->vendor == "common";
        if (own && std::find(stand_ins.begin(), stand_ins.end(), part) == stand_ins.end()) stand_ins.push_back(part);
      }
    }
  }
  return stand_ins;
}

}  // namespace psim
