#pragma once

#include <optional>

#include "core/time.hpp"

namespace psim {

/// Finds the longest stretch in which what is shown kept vanishing and returning.
class FlickerMeter {
 public:
  /// Fewer are a change of scene.
  static constexpr int kFewestReturns = 3;

  struct Flicker {
    /// From the first vanishing to the last return.
    Span span;
    int returns = 0;
    /// For how long nothing was shown in it.
    Time dark;
  };

  /// What vanishes again `period` or more after it last did is blinking.
  explicit FlickerMeter(Time period) : period_(period) {}

  /// Whether anything is shown from `time` on. The dark before the first showing does not count.
  void show(Time time, bool visible);
  /// The stretch with the most returns, if any has enough.
  std::optional<Flicker> worst() const {
    return worst_.returns >= kFewestReturns ? std::optional(worst_) : std::nullopt;
  }

 private:
  Time period_;
  bool visible_ = false;
  std::optional<Time> vanished_;
  Flicker open_;
  Flicker worst_;
};

/// Tells a display that has gone dark for good from one that the run leaves in a pause of blinking or redrawing.
class PauseMeter {
 public:
  /// Whether anything is shown from `time` on.
  void show(Time time, bool visible);
  /// Whether it is dark at `end`, but has returned before from a dark at least half as long.
  bool is_pause(Time end) const { return vanished_ && longest_ && end - *vanished_ <= *longest_ * 2; }

 private:
  bool visible_ = false;
  std::optional<Time> vanished_;
  std::optional<Time> longest_;
};

}  // namespace psim
