// Says where text has gone that is not on the glass of a character module.
#pragma once

#include "hd44780/glass_monitor.hpp"
#include "hd44780/port.hpp"

namespace psim {

/// A character module at the end of a run.
struct ModuleState {
  const Context& context;
  const Font& font;
  /// None if it has no power.
  std::vector<const Port*> ports;
  const GlassMonitor& monitor;
  const Port::Counts& counts;
  Time end;
};

/// Where the expected text of a wrong row is, if that can be told.
std::optional<Words> where_row_went(const ModuleState& state, int row);
/// Why a controller's part of the glass shows nothing.
Words why_nothing_shows(const ModuleState& state, int controller);

}  // namespace psim
