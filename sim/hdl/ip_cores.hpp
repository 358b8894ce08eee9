// Modules that a vendor's tool would generate from an IP file.
#pragma once

#include "hdl/design.hpp"
#include "project/sources.hpp"
#include "system/inputs.hpp"

namespace psim {

/// Gives the design a model of each module that it uses and that an .xci file among the sources describes, with a note
/// that says so. Only what lies under `top` counts as used.
void add_ip_cores(HdlDesign& design, const SourceSet& sources, Inputs& inputs, std::vector<std::string>& notes,
                  const std::string& top);

}  // namespace psim
