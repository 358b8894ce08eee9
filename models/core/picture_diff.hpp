#pragma once

#include <string>

#include "core/image.hpp"

namespace psim {

/// How a picture departs from another. Only the colour bits of `significant` are compared.
struct PictureDiff {
  std::int64_t pixels = 0;
  /// The first run of differing pixels: its line, and its first and last column.
  int line = 0;
  int first = 0;
  int last = 0;
  /// The expected picture, dimmed, with the differing pixels in red.
  Image map;
};

PictureDiff compare_pictures(const Image& actual, const Image& expected, Colour significant);

/// A mistake that accounts for the whole difference, and its remedy.
struct Explanation {
  std::string cause;
  std::string remedy;
};

/// Tries shifts, swapped channels, swapped ports, reversed bits and flips. The cause is empty if none fits.
Explanation explain_picture(const Image& actual, const Image& expected, Colour significant);

}  // namespace psim
