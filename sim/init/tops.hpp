#pragma once

#include "hdl/hdl_scan.hpp"

namespace psim {

/// How much a unit looks like the top of a display controller. The likelier compares as greater.
enum class Likeness {
  none,
  /// It has an I2C bus, or syncs without colours.
  perhaps,
  /// Only nets inside it have the names of a display's pins.
  by_nets,
  by_ports,
};

Likeness likeness_of(const HdlUnit& unit);

struct TopChoice {
  const HdlUnit* unit = nullptr;
  std::string comment;
  /// The other units that have display pins.
  std::vector<std::string> others;
};

/// `named` is the user's choice, and `projects` the project's. With `keep_root`, no inner unit is taken for lack of
/// display pins. Fails if there is no unit with ports.
TopChoice choose_top_unit(const std::vector<HdlFile>& files, const std::string& named, const std::string& projects,
                          bool keep_root);

}  // namespace psim
