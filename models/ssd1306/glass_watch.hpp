#pragma once

#include "core/device.hpp"
#include "core/flicker.hpp"
#include "ssd1306/causes.hpp"

namespace psim {

/// Judges what the glass shows: run.blank, run.flicker, run.unwritten, expect.image and the COM configuration.
class OledWatch {
 public:
  explicit OledWatch(const Context& context);

  /// Whether anything is shown from `time` on. `switched` if it is the display that is off, and not the RAM that is
  /// empty.
  void show(Time time, bool visible, bool switched);
  bool is_visible() const { return visible_; }
  /// Judges the end of the run, and draws the picture. `moot` says why nothing but the expectation can be judged.
  void finish(const OledCauses& state, Time end, const std::string& moot, Outcome& outcome) const;

 private:
  void check_flicker() const;
  void check_blank(const OledCauses& state, Time end, const Image& picture) const;
  void check_unwritten(const OledCauses& state, Time end) const;
  void check_expectation(const OledCauses& state, Time end, Outcome& outcome) const;
  void add_notes(const OledCauses& state, Time end) const;
  void blame(const OledCauses& state) const;

  Context context_;
  FlickerMeter flicker_;
  PauseMeter pauses_;
  bool visible_ = false;
  bool switched_ = false;
};

}  // namespace psim
