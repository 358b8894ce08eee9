#pragma once

#include "hdl/build_error.hpp"
#include "hdl/design.hpp"
#include "project/sources.hpp"

namespace psim {

/// Throws a BuildError for missing modules, for a stand-in's refusal of its settings and, with `assertions`, for a
/// $error or $fatal that the design called while it was elaborated. Verilator only calls those warnings.
void require_no_objection(const HdlDesign& design, bool assertions, const std::string& log);

/// Throws the BuildError that best explains why this release of Verilator 5 did not take the design.
[[noreturn]] void fail_to_elaborate(int release, const std::string& log);

}  // namespace psim
