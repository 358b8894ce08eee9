#pragma once

#include <optional>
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
  /// The picture is whole but in the wrong place, so it may also reach into the blanking.
  bool displaced = false;
};

/// Tries swapped channels and ports, flips, miswired colour bits, shifts, wrong strides and scales. The cause is empty
/// if none fits.
Explanation explain_picture(const Image& actual, const Image& expected, Colour significant);

/// A move by pixels to the right and lines down.
struct Shift {
  int dx = 0;
  int dy = 0;

  bool operator==(const Shift&) const = default;
};

/// "2 pixels to the right and 1 line up".
std::string shift_text(Shift shift);
/// The move of a few pixels or lines that turns `before` into `now`, if there is one.
std::optional<Shift> find_small_shift(const Image& now, const Image& before, Colour significant);

}  // namespace psim
