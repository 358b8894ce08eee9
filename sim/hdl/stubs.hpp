// Takes instances out of a design: those that the bench leaves out, and those of missing modules in a generate.
#pragma once

#include "hdl/design.hpp"

namespace psim {

/// Replaces each instance of these modules by assignments of 0 to what its outputs drive. Where no source defines the
/// module, its outputs are taken to be the nets that nothing else drives.
void leave_out(HdlDesign& design, const std::set<std::string>& modules);

/// Whether the instance drives a net that something else looks at.
bool has_outputs_in_use(const HdlDesign& design, Module parent, const Instance& instance);

/// Replaces each instance of `design.missing[n]` by one of the stand-in panelsim_missing, which objects with that
/// number only if it is elaborated. Verilator would refuse the name even in a branch of a generate that is not taken.
void defer_missing_modules(HdlDesign& design);

}  // namespace psim
