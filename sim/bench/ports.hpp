#pragma once

#include "bench/pin_expression.hpp"

namespace psim {

enum class Direction { input, output, inout };

/// A port of the top module.
struct DesignPort {
  std::string name;
  Direction direction = Direction::input;
  /// Its declared indices. A port with several packed dimensions has them flattened.
  Select range;
  /// It has several dimensions, so only the simulator can tell what a select means.
  bool nested = false;
  /// It is an unpacked array, which cannot be connected as one vector.
  bool unpacked = false;
  /// The design may drive this output with Z; and the bits that it never drives, by their distance from the right end.
  bool may_be_z = false;
  std::vector<int> undriven;
  /// The top module assigns this output a plain 0.
  bool tied_low = false;

  int width() const { return range.width(); }
};

/// Some bits of a port, by their distance from its right end, the most significant first.
struct PortBits {
  std::size_t port = 0;
  std::vector<int> offsets;
};

class DesignPorts {
 public:
  std::vector<DesignPort> all;
  std::string top;
  /// VHDL names match in any letter case.
  bool any_case = false;

  std::optional<std::size_t> find(const std::string& name) const;
  /// The bits that a term names. Fails at `place`, with the nearest name, if there are none such.
  PortBits bits(const Term& term, const Place& place) const;
  /// The same for an expression that must be one plain term of an input. `role` is what to call it: "clock".
  PortBits input_bits(const PinExpression& expression, std::string_view role) const;
};

}  // namespace psim
