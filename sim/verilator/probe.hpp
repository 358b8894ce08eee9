#pragma once

#include "system/inputs.hpp"
#include "verilator/elaborate.hpp"

namespace psim {

/// Reads and repairs the design, and has Verilator elaborate it alone. `result` comes with what the bench gives, and
/// gets the rest but its hashes. The sources are left in `folder`, and `arguments` has their names without a path.
void probe(const DesignSpec& design, const Toolchain& tools, const Path& folder, Inputs& inputs, Elaborated& result);

/// The start of the name of each source that probe() leaves.
constexpr std::string_view kPreparedSource = "panelsim_source_";

}  // namespace psim
