// The parts of a project that can only be settled once the design is known.
#pragma once

#include "bench/bench.hpp"
#include "bench/ports.hpp"

namespace psim {

/// The design without those parameters of its project that the top does not have. The vendors' tools pass over them
/// too.
DesignSpec with_known_parameters(DesignSpec design);

/// Gives a bench that has no clocks those that its project's constraints put on inputs which nothing else drives.
void add_constrained_clocks(Bench& bench, const DesignPorts& ports);

/// What there is to tell of the project, and of clocks that differ from its constraints.
std::vector<std::string> project_notes(const Bench& bench);

}  // namespace psim
