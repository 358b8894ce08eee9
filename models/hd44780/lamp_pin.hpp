#pragma once

#include "core/device.hpp"
#include "core/flicker.hpp"

namespace psim {

/// Follows the `backlight` pin of an LCD, if the bench has one.
class LampPin {
 public:
  explicit LampPin(const Context& context) : connected_(context.width("backlight") > 0) {}

  void see(Time time, Levels levels) {
    if (!connected_) return;
    const bool on = (levels.high() & bit(kBacklightBit)) != 0;
    if (on_ && !on) went_off_ = time;
    on_ = on;
    pauses_.show(time, on);
  }

  /// Why the lamp is off at `end`; nothing if it is on, or is being dimmed by pulses.
  std::optional<Words> why_off(Time end) const {
    if (!connected_ || on_ || pauses_.is_pause(end)) return std::nullopt;
    return Words{went_off_ ? "the lamp is off: backlight fell at " + format_instant(*went_off_)
                           : "the lamp is off: backlight is never high",
                 "", "drive backlight high, or invert it in the bench's pins if the lamp is lit by a low level"};
  }

 private:
  bool connected_;
  bool on_ = false;
  std::optional<Time> went_off_;
  PauseMeter pauses_;
};

}  // namespace psim
