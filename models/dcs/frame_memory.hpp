#pragma once

#include "core/image.hpp"
#include "dcs/geometry.hpp"

namespace psim::dcs {

/// Stands in the memory for a pixel that was never written. It is no colour.
constexpr Colour kUnwritten = 0x1000000;
constexpr Colour kWhite = 0xFFFFFF;

/// The frame memory. It keeps count of what is under the glass, so that nobody has to look after each pixel.
class FrameMemory {
 public:
  explicit FrameMemory(const Rect& glass) : glass_(glass), pixels_(kMemoryColumns, kMemoryRows, kUnwritten) {}

  /// The place must be in the memory.
  void put(Point place, Colour colour) {
    Colour& pixel = pixels_.at(place.x, place.y);
    if (pixel == kUnwritten) drawn_.include(place);
    if (glass_.contains(place)) {
      written_ += pixel == kUnwritten ? 1 : 0;
      zeros_ += (colour == 0 ? 1 : 0) - (pixel == 0 ? 1 : 0);
      ones_ += (colour == kWhite ? 1 : 0) - (pixel == kWhite ? 1 : 0);
    }
    pixel = colour;
  }

  Colour at(Point place) const { return pixels_.at(place.x, place.y); }
  /// The smallest rectangle round all that was written.
  const Rect& drawn() const { return drawn_; }
  bool fills_the_glass() const { return written_ == glass_.area(); }
  /// Whether any pixel that was written under the glass is not black, on a glass that shows a `negative` or not.
  bool has_light(bool negative) const { return written_ > (negative ? ones_ : zeros_); }

 private:
  Rect glass_;
  Image pixels_;
  Rect drawn_;
  int written_ = 0;
  int zeros_ = 0;
  int ones_ = 0;
};

}  // namespace psim::dcs
