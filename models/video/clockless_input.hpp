#pragma once

#include "video/modes.hpp"
#include "video/screen.hpp"

namespace psim {

/// A monitor with no clock pin. It counts pixels by time from each HSYNC edge, and samples each in its middle.
class ClocklessInput : public Screen {
 public:
  explicit ClocklessInput(const Context& context);

  void start(Time time, Levels levels, bool after_gap) override;
  void feed(const Samples& samples) override;
  void finish(Time end, Outcome& outcome) override;

 private:
  struct Change {
    Time time;
    Levels levels;
  };

  void study(const Change& change);
  std::optional<double> fitted_period(const VideoMode& mode, double line, double sync) const;
  double choose_period(double line, double sync) const;
  double common_divisor() const;
  void take(const Change& change, Time now);
  void check_steady(Span span, bool pulse);
  void emit_until(Time time, Time now);
  void emit(std::int64_t due, Time now);

  /// Picoseconds a pixel; 0 until a few lines have been seen.
  double period_ = 0;
  std::vector<Change> studied_;
  std::vector<Time> hsync_edges_;
  Levels seen_;

  Change current_;
  Time anchor_;
  /// The level of the HSYNC pulse, when the last began, and the pixels that it had.
  Word pulse_level_ = 0;
  std::optional<Time> line_start_;
  std::int64_t pulse_pixels_ = 0;
  /// How long the first line was, and the first pulse.
  std::array<Time, 2> usual_;
  std::int64_t emitted_ = 0;
};

}  // namespace psim
