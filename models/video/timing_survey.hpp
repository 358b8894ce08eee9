#pragma once

#include "core/device.hpp"
#include "video/modes.hpp"
#include "video/picture.hpp"

namespace psim {

/// Finds the timing that most lines and frames have, so that one odd line does not become the measurement.
class TimingSurvey {
 public:
  TimingSurvey(const Part& part, bool has_clock, bool has_de, RawPixel colour_bits);

  void add(const Line& line);
  void add(const Frame& frame);

  /// The active area of `frame`: from DE, else from the mode, else from a standard mode, else from what is lit.
  Window window(const Frame& frame) const;
  /// The mode that stands in for DE, or null.
  const VideoMode* assumed_mode() const;
  void report(const Frame& last, Outcome& outcome, Ledger& ledger) const;

 private:
  /// Counts each timing, up to a fixed number of different ones.
  class Votes {
   public:
    void add(const Axis& axis);
    std::optional<Axis> winner() const;

   private:
    std::vector<std::pair<Axis, std::int64_t>> votes_;
  };

  VideoMode measured() const;

  const Part& part_;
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
};

}  // namespace psim
