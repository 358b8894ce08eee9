#pragma once

#include "video/modes.hpp"
#include "video/pixel_format.hpp"

namespace psim {

/// No picture is wider or higher.
constexpr int kLargestSide = 8192;

/// The active area of a frame: its corner in clocks and lines from the leading sync edges, and its size in both.
struct Window {
  int left = 0;
  int top = 0;
  int width = 0;
  int height = 0;

  static Window of(const VideoMode& mode) {
    return {mode.h.sync + mode.h.back_porch, mode.v.sync + mode.v.back_porch, mode.h.active, mode.v.active};
  }
};

/// The smallest window that holds every pixel that is not black.
Window lit_window(const Frame& frame, RawPixel colour_bits);

/// Line `y` of the active area, which must be in the frame. It is shorter than the window if the line is.
std::span<const RawPixel> window_line(const Frame& frame, Window window, int y, bool has_de, int ports);
/// The raw pixels of the active area. With DE each line starts where its DE does; `window` then only gives the size.
Image crop(const Frame& frame, Window window, bool has_de, int ports);
Image to_colour(Image raw, const PixelFormat& format);

}  // namespace psim
