// Spells out the values that VHDL gives to signals and ports at time 0, which GHDL's conversion would forget.
#pragma once

#include <optional>

#include "vhdl/vhdl_design.hpp"

namespace psim {

/// Gives each signal and output without an initial value the one that its type implies. Those made only of std_logic
/// stay without one.
void spell_initial_values(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits);

/// Bits of an output that has a default value, and that nothing assigns.
struct IdleOutput {
  Declared port;
  /// Counted from the right. None means all.
  std::optional<std::pair<int, int>> offsets;
};

/// The idle outputs that a log of GHDL's conversion tells of.
std::vector<IdleOutput> idle_outputs(const VhdlDesign& design, const std::string& log);
/// Assigns their default values to them, in the architectures that are in `file`.
void drive_idle_outputs(const VhdlDesign& design, const std::vector<IdleOutput>& outputs, const VhdlFile& file,
                        VhdlEdits& edits);

/// An expression for a port that is 0 throughout, or as near to that as its type allows.
std::string zero_value(const VhdlDesign& design, const Declared& port);

/// The bits of a port's default value, leftmost first, if it is a plain literal. `(others => '1')` has `width` of them.
std::optional<std::string> default_bits(const Declared& port, int width);
/// Whether the port is known to start as something other than U or all zeros.
bool starts_above_zero(const VhdlDesign& design, const Declared& port);

}  // namespace psim
