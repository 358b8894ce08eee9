#pragma once

#include "hdl/design.hpp"

namespace psim {

/// What decides which repairs a design needs.
struct RepairOptions {
  /// 6 for Verilator 5.006.
  int release = 0;
  bool assertions = true;
  /// Whether whatever has no initial value starts at 0, as an input that is left open must be.
  bool starts_at_zero = true;
};

/// What a repair looks at.
struct RepairContext {
  const HdlDesign& design;
  const RepairOptions& options;
};

/// A change to a copy of the sources that makes Verilator take them as a synthesis tool or the standard does.
struct Repair {
  static constexpr int kNoRelease = 1000;

  /// Empty for one that only sets up the simulation, and is not reported.
  std::string_view name;
  std::string_view what;
  /// The first release of Verilator 5 that does not need it.
  int fixed_in;
  /// Throws an Error where it is needed but cannot be made.
  void (*edit)(const RepairContext&, Module, Edits&);
};

/// In the order in which they are made.
const std::vector<Repair>& all_repairs();

/// Makes the repairs that the design and the release need. Returns a line for the report about each that changed it.
std::vector<std::string> repair(HdlDesign& design, const RepairOptions& options);

/// "5.006".
std::string release_name(int release);

}  // namespace psim
