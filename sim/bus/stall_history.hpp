#pragma once

#include <deque>
#include <optional>

#include "core/time.hpp"

namespace psim::bus {

/// Clocks in a row in which a memory had a request, and moved no word.
struct Stall {
  Span span;
  std::int64_t clocks = 0;
  /// A pause fell into it.
  bool paused = false;
  /// The number of its last clock.
  std::int64_t last_clock = 0;
};

/// The longest stall of each stretch of the recent past.
class StallHistory {
 public:
  /// How far back a stall may explain a pixel: a few lines, since a design may hold one or two in a buffer.
  static constexpr std::int64_t kClocksBack = 4096;

  void add(const Stall& stall) {
    if (stalls_.empty() || stall.last_clock / kStretch != stalls_.back().last_clock / kStretch) {
      if (stalls_.size() == kKept) stalls_.pop_front();
      stalls_.push_back(stall);
    } else if (stall.clocks >= stalls_.back().clocks) {
      stalls_.back() = stall;
    }
  }

  /// The longest that began before `time`, and ended no more than `reach` before it; the latest, if several are.
  std::optional<Stall> longest_before(Time time, Time reach) const {
    std::optional<Stall> longest;
    for (const Stall& stall : stalls_) {
      if (stall.span.from > time || stall.span.to + reach < time) continue;
      if (!longest || stall.clocks >= longest->clocks) longest = stall;
    }
    return longest;
  }

 private:
  static constexpr std::int64_t kStretch = 128;
  static constexpr std::size_t kKept = 1 << 16;

  std::deque<Stall> stalls_;
};

}  // namespace psim::bus
