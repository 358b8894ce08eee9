#pragma once

#include "dcs/frame_memory.hpp"
#include "dcs/registers.hpp"

namespace psim::dcs {

/// How a module's glass shows the memory, with the registers as they are. Both arguments must outlive it.
class Glass {
 public:
  Glass(const ModuleSettings& module, const Registers& registers);

  Point size() const { return module_.size; }
  /// The part of the memory that it shows while it does not scroll.
  Rect area() const;
  bool is_negative() const { return negative_; }
  bool exchanges_red_and_blue() const { return exchanged_; }
  /// Whether pixels that are sent row by row come out as a mirror image.
  bool mirrors() const;

  /// The place in the memory that a pixel of the glass shows; none outside the partial area.
  std::optional<Point> source(Point pixel) const;
  /// How a colour of the memory looks. One that was never written is drawn black.
  Colour look(Colour stored) const;

  /// The picture: black while the chip is asleep or switched off.
  Image picture(const FrameMemory& memory) const;
  /// How many pixels show memory that was never written, and the rectangle round them.
  std::pair<std::int64_t, Rect> unwritten(const FrameMemory& memory) const;

 private:
  Point unscrolled(Point pixel) const;

  const ModuleSettings& module_;
  const Registers& registers_;
  Scan scan_;
  bool negative_;
  bool exchanged_;
  bool scrolls_;
  bool bottom_first_;
};

/// The colour with its red and its blue exchanged.
inline Colour red_for_blue(Colour colour) {
  return (colour & 0xFFU) << 16U | (colour & 0xFF00U) | (colour >> 16U & 0xFFU);
}

}  // namespace psim::dcs
