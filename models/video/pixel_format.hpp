#pragma once

#include <array>
#include <vector>

#include "core/image.hpp"
#include "video/frame.hpp"

namespace psim {

/// Says which bits of a raw pixel are red, green and blue.
class PixelFormat {
 public:
  /// For each channel, the raw bit of each colour bit, the least significant first.
  using Sources = std::array<std::vector<int>, 3>;

  explicit PixelFormat(Sources sources);
  /// Three fields, `field` bits apart, of which the low `widths` bits are wired.
  static PixelFormat packed(int field, std::array<int, 3> widths);

  /// The colour, widened to 8 bits a channel by repeating its bits.
  Colour colour(RawPixel raw) const {
    return by_byte_[0][raw & 0xFFU] | by_byte_[1][raw >> 8U & 0xFFU] | by_byte_[2][raw >> 16U & 0xFFU] |
           by_byte_[3][raw >> 24U];
  }
  /// The raw pixel that carries the top bits of `colour`.
  RawPixel encode(Colour colour) const;

  /// The raw bits that carry colour.
  RawPixel raw_mask() const { return raw_mask_; }
  /// The bits of a colour that the pins can set freely. A channel that is not wired counts in full, and is black.
  Colour significant() const;

 private:
  Sources sources_;
  RawPixel raw_mask_ = 0;
  std::array<std::array<Colour, 256>, 4> by_byte_{};
};

}  // namespace psim
