#pragma once

#include <array>

#include "core/settings.hpp"

namespace psim {

/// Which pin of a backpack's port, P0 to P7, goes to each pin of the module. The default is the common backpack's.
struct PortWiring {
  int rs = 0;
  /// None if R/W is tied low.
  std::optional<int> rw = 1;
  int e = 2;
  /// DB4 to DB7.
  std::array<int, 4> db{4, 5, 6, 7};
  /// None if the port does not switch the lamp.
  std::optional<int> lamp = 3;
  bool lamp_active_high = true;

  bool operator==(const PortWiring&) const = default;
  /// "RS on P0, R/W on P1, E on P2, DB4 to DB7 on P4 to P7, the lamp on P3".
  std::string text() const;
  /// The value of the `wiring` option that gives it.
  std::string option() const;
};

/// The wirings that have names, the commonest first, and then every other with DB4 to DB7 on one half of the port.
std::vector<PortWiring> likely_wirings();
/// The `wiring` key.
Settings wiring_settings();
/// Why the part's wiring is none; empty if it is one.
std::string wiring_problem(const Part& part);

}  // namespace psim
