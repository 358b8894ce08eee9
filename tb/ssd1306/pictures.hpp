#pragma once

#include <set>

#include "support/oled_driver.hpp"

namespace psim::test {

/// Each as x and y.
using Pixels = std::set<std::pair<int, int>>;

inline Pixels lit(const Result& result) {
  const panelsim::Picture picture = result.picture();
  Pixels pixels;
  for (int n = 0; n < std::ssize(picture.pixels); ++n) {
    if (picture.pixels[n] == 0xFFFFFF) pixels.emplace(n % picture.width, n / picture.width);
  }
  return pixels;
}

}  // namespace psim::test
