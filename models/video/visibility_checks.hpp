#pragma once

#include "core/device.hpp"
#include "core/flicker.hpp"
#include "video/pixel_format.hpp"

namespace psim {

/// Judges whether anyone would see the picture: black frames, a lamp that is off, and flicker.
class VisibilityChecks {
 public:
  VisibilityChecks(const Context& context, const PixelFormat& format);

  void power_up() { lamp_ = {}; }
  /// Takes the level of the lamp's pin from `time` on.
  void watch_lamp(Time time, Levels levels);
  /// Takes a whole frame. `lit` has every bit that is set in the colour of some pixel.
  void add(Span frame, int number, Colour lit);
  /// `running` if frames were still coming at the end; `as_expected` if the last is the expected picture.
  void finish(Time end, bool running, bool as_expected);
  /// Whether the last frame was black.
  bool ends_black() const { return last_lit_ < frames_; }

 private:
  struct Lamp {
    bool on = false;
    std::optional<Time> went_off;
    /// The longest that it was off between two lightings, as it is when dimmed.
    Time longest_gap;
    /// When the first frame since power-up began.
    std::optional<Time> frames_since;
  };

  void judge_flicker();
  std::optional<Words> dark_lamp(Time end) const;
  std::optional<Words> black_picture() const;

  Context context_;
  bool has_colours_;
  bool colours_tied_;
  bool has_lamp_;
  /// The colour bits above the faintest step, which temporal dithering switches on and off.
  Colour bright_bits_ = 0;
  Lamp lamp_;
  int frames_ = 0;
  Span last_frame_;

  FlickerMeter meter_;
  /// The frames in a row that were each lit or black where the one before was not, and the longest such row.
  FlickerMeter::Flicker flips_;
  FlickerMeter::Flicker most_flips_;
  std::optional<bool> was_bright_;

  /// The last stretch of frames that were not black, the number of its last, and how bright that and the brightest
  /// were.
  Span lit_;
  int last_lit_ = 0;
  Colour last_level_ = 0;
  Colour peak_level_ = 0;
  Time longest_dark_;
};

}  // namespace psim
