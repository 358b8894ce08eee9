#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "video/frame.hpp"

namespace psim {

/// Finds lines and frames in DE alone. A line runs from one rise of DE to the next, and a long pause is cut into blank
/// lines of the usual length.
class DeLines {
 public:
  /// The rise of DE with which the lines begin.
  struct Start {
    std::int64_t clock = 0;
    /// DE had been low for long enough to mark a frame.
    bool after_pause = false;
  };

  /// `frame_gap` blank lines in a row mark a frame.
  explicit DeLines(int frame_gap) : frame_gap_(frame_gap) {}

  /// Takes an edge of DE during start-up, which is over when DE has had two equal periods, or many that are not.
  std::optional<Start> search(std::int64_t clock, bool high);
  /// Forgets the edges so far. DE is taken to have fallen at `clock`.
  void restart(std::int64_t clock);

  /// Whether a rise of DE at this clock of a line only ends a hole in its active part.
  bool is_inside_line(int clock) const { return clock < usual_active_; }
  /// Whether the stretch from a rise of DE has a pause that marks a frame.
  bool ends_frame(const Line& stretch) const { return blank_lines(stretch) >= frame_gap_; }
  /// Gives `take` the active line of a stretch from one rise of DE to the next, and then its blank lines. The last of
  /// those has the clocks that are over or short.
  void cut(const Line& stretch, const std::function<void(const Line&)>& take);

 private:
  struct Pulse {
    std::int64_t rose;
    /// For how long DE had been low, and for how long it then was high.
    std::int64_t low;
    std::int64_t high;
  };

  /// The clocks of the stretch's active line, were blank ones to follow.
  std::int64_t active_total(const Line& stretch) const;
  int blank_lines(const Line& stretch) const;

  int frame_gap_;
  std::deque<Pulse> pulses_;
  std::int64_t fell_ = 0;
  int usual_total_ = 1;
  int usual_active_ = 0;
  int last_total_ = 0;
};

}  // namespace psim
