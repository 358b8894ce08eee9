#pragma once

#include <deque>

#include "core/time.hpp"
#include "live/link.hpp"

namespace psim::live {

/// As much simulated time as `length` is real time.
Time as_simulated(Clock::duration length);

/// Cuts a simulation into slices of about a millisecond's work, keeps it from outrunning the clock on the wall, and
/// measures its speed.
class Pace {
 public:
  /// The simulation starts, or goes on after a pause.
  void start(Time now, Clock::time_point wall);
  /// The last slice has been simulated, up to `now`.
  void arrive(Time now, Clock::time_point wall);
  /// The next slice is begun.
  void depart(Clock::time_point wall) { departed_ = wall; }

  Time slice() const { return slice_; }
  /// The earliest at which the simulation may reach `time`.
  Clock::time_point due(Time time) const;
  /// Simulated time over real time, during the last second.
  std::optional<double> speed() const;

 private:
  struct Mark {
    Time time;
    Clock::time_point wall;
  };

  Mark origin_;
  Clock::time_point departed_;
  Time slice_ = 1_us;
  std::deque<Mark> marks_;
};

}  // namespace psim::live
