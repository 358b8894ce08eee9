// How a design's Verilog instantiates VHDL entities.
#pragma once

#include "bench/bench.hpp"
#include "verilator/toolchain.hpp"
#include "vhdl/library.hpp"

namespace psim {

/// One instance, as it is written.
struct EntityInstance {
  std::string name;
  Place place;
  /// The names of the ports that are given a value, and the positions of those that get one without a name.
  std::set<std::string> ports;
  std::set<std::size_t> positions;
};

/// The instances that spell an entity's name in one way.
struct EntityUses {
  std::string module;
  std::vector<EntityInstance> instances;
  /// Every name that they may give a parameter or a port.
  std::set<std::string> parameter_names;
  std::set<std::string> port_names;
};

/// Looks through the preprocessed Verilog sources, whether the top uses them or not. A Verilog module of the same name
/// comes before an entity, unless it is an empty shell.
std::vector<EntityUses> entity_uses(const DesignSpec& design, const VhdlLibrary& library, const BuildCache& cache,
                                    const Toolchain& tools);

}  // namespace psim
