// What becomes of U in GHDL's Verilog, where it is X, which Verilator would take as 0.
#pragma once

#include <set>

#include "vhdl/ghdl_text.hpp"

namespace psim {

/// Makes Z of each signal that nothing drives. A signal that is all X is such a one if it is not among the `targets` of
/// the VHDL's assignments, or is among those that GHDL's log calls `unassigned`. Any other is a latch that GHDL has
/// lost, and a ConversionError.
void float_undriven_signals(Lines& module, const std::set<std::string>& targets,
                            const std::set<std::string>& unassigned);
/// The signals that a log of GHDL says are never assigned, in lower case.
std::set<std::string> unassigned_signals(const std::string& log);

/// Leaves the bits of registers and memories that start as X without an initial value, so that the bench chooses it.
void drop_undefined_initial_values(Lines& module);
/// Writes long runs of one initial value in a memory as loops.
void shorten_memory_contents(Lines& module);
/// The signals and outputs that are registers without an initial value, in lower case.
std::set<std::string> registers_without_value(const Lines& module);

}  // namespace psim
