// The clocks that timing constraints put on ports.
#pragma once

#include <vector>

#include "core/quantity.hpp"
#include "system/files.hpp"

namespace psim {

struct ClockConstraint {
  /// It may have wildcards.
  std::string port;
  double hertz = 0;
  Place place;

  /// In picoseconds.
  Ratio period() const;
  /// Whether it is for the port of this name, in any letter case.
  bool is_for(const std::string& name) const;
};

/// Whether its name is that of a file of constraints: Tcl as .xdc and .sdc have it, or .lpf, .pcf or .ucf.
bool is_constraint_file(const Path& file);

/// The clocks of the files. The last for a port comes first, since that is the one which holds. What cannot be
/// understood is passed over: such files are programs, and the bench can always give a clock itself.
std::vector<ClockConstraint> read_clock_constraints(const std::vector<Path>& files);

}  // namespace psim
