#pragma once

#include "core/device.hpp"
#include "video/modes.hpp"
#include "video/picture.hpp"

namespace psim {

/// Finds the timing that most lines and frames have, so that one odd line does not become the measurement.
class TimingSurvey {
 public:
  /// Frames that come in pairs, as the fields of an interlaced source do.
  struct Fields {
    /// Their mean length.
    double lines = 0;
    /// Every other VSYNC is half a line late.
    bool half_line = false;
  };

  TimingSurvey(const Part& part, bool has_clock, bool has_de, RawPixel colour_bits);

  void add(const Line& line);
  void add(const Frame& frame);
  /// Drops all that was added.
  void forget();

  /// The active area of `frame`: from DE, else from the mode, else from a standard mode, else from what is lit.
  Window window(const Frame& frame) const;
  /// The mode that stands in for DE, or null.
  const VideoMode* assumed_mode() const;
  /// The standard mode that has the measured totals, or null.
  const VideoMode* matching_mode() const;
  bool has_totals_of(const VideoMode& mode) const;
  /// The timing of most lines and frames, in clocks.
  VideoMode measured() const;
  std::optional<Fields> fields() const;
  std::int64_t lines() const { return lines_; }
  /// The clocks in all the lines.
  std::int64_t clocks() const { return clocks_; }
  /// With `by_de`, the timing came from DE alone, and has no syncs or porches.
  void report(const Frame& last, bool by_de, Outcome& outcome, Ledger& ledger) const;

 private:
  /// Counts each timing, up to a fixed number of different ones.
  class Votes {
   public:
    void add(const Axis& axis);
    std::optional<Axis> winner() const;

   private:
    std::vector<std::pair<Axis, std::int64_t>> votes_;
  };

  VideoMode in_pixels() const;
  /// The nearest standard mode, or null if none is near.
  const VideoMode* nearest() const;

  const Part* part_;
  bool has_clock_;
  bool has_de_;
  RawPixel colour_bits_;
  Votes active_lines_;
  Votes blank_lines_;
  Votes frames_;
  std::int64_t clocks_ = 0;
  Time lines_time_;
  int frame_count_ = 0;
  Time frames_time_;
  std::int64_t lines_ = 0;
  /// The totals of the last two frames, the later first, and where in its line the later began.
  std::array<int, 2> totals_{};
  int phase_ = 0;
  /// Frames that began half a line from where the last did, and those that undid its change of one line.
  int half_lines_ = 0;
  int turns_ = 0;
};

}  // namespace psim
