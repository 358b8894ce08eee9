#pragma once

#include "bench/bench.hpp"
#include "project/project.hpp"

namespace psim {

/// Reads a bench's [design] table, and the project that it names.
DesignSpec read_design_spec(const Node& table);

/// Gives the design all that the project has, but for what it has of its own already.
void follow_project(DesignSpec& design, const Project& project);

}  // namespace psim
