#pragma once

#include "video/timing_checks.hpp"

namespace psim {

/// Finds what no display could show, whatever its mode: negative porches, tiny lines and frames, and noise.
class RasterChecks {
 public:
  explicit RasterChecks(const Context& context);

  /// Takes every line, those of start-up too.
  void survey(const Line& line);
  /// A count of its clocks may be out by `doubt`.
  void judge(const Line& line, Position position, double doubt);
  void judge(const Frame& frame, int number);
  /// Whether the frame has lines enough to be one.
  bool is_frame(const Frame& frame) const { return frame.total >= fewest_lines_; }
  /// Judges whether the pin that marks the lines had a rhythm at all.
  void finish(std::string_view pin);

 private:
  Context context_;
  int fewest_lines_;
  int fewest_clocks_;
  std::int64_t lines_ = 0;
  /// Lines that are far longer or shorter than the one before.
  std::int64_t erratic_ = 0;
  int last_total_ = 0;
  Span surveyed_;
};

}  // namespace psim
