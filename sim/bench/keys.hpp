// The [keys] table: which keys of the keyboard drive which inputs.
#pragma once

#include "bench/node.hpp"
#include "bench/pin_expression.hpp"

namespace psim {

struct KeySpec {
  /// As the bench spells it.
  std::string name;
  /// The keys of the keyboard that it stands for, each as in keyboard_name(): "shift" is two.
  std::vector<std::string> keyboard;
  /// Without its inversion.
  PinExpression port;
  bool active_high = true;
};

struct KeyTable {
  std::vector<KeySpec> bindings;
  /// The least simulated time for which a key stays down, or up. The default is a quick tap of a finger.
  Time hold = 50_ms;
};

KeyTable read_keys(const Node& table);
/// The name of a key, from its legend: "left_shift" for "Left Shift".
std::string keyboard_name(std::string_view legend);

}  // namespace psim
