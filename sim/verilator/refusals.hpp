#pragma once

#include "hdl/build_error.hpp"
#include "hdl/design.hpp"
#include "project/sources.hpp"

namespace psim {

/// Whether the log has a stand-in's refusal of its settings, which Verilator may only call a warning.
bool has_refusal(const std::string& log);

/// Throws the BuildError that best explains why this release of Verilator 5 did not take the design.
[[noreturn]] void fail_to_elaborate(const SourceSet& sources, const HdlDesign& design, int release,
                                    const std::string& log);

}  // namespace psim
