#pragma once

#include "core/setup.hpp"

namespace psim {

/// A measured value for a reader: "frame rate" and "60 Hz".
struct Quantity {
  std::string name;
  std::string text;
};

/// Names a value by the words of its key, and takes its unit from the key's end: _hz, _ps or _duty.
Quantity plain_quantity(std::string_view key, const Value& value);

}  // namespace psim
