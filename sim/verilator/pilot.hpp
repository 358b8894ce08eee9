#pragma once

#include "bus/buses.hpp"
#include "recording/pin_recorder.hpp"
#include "report/report.hpp"
#include "verilator/stimulus.hpp"

namespace psim {

/// Decides how fast a simulation runs, what its keys do and when it ends, in place of the bench's [run].
class Pilot : public PinTap {
 public:
  /// The next stretch of a simulation.
  struct Leg {
    /// The last instant that belongs to it. With none, the run ends one picosecond from now.
    std::optional<Time> until;
    /// Their time is one picosecond from now.
    std::vector<InputChange> changes;
  };

  /// Called once, before the displays get their first levels.
  virtual void board(const Bench& bench, const Stimulus& stimulus, const bus::Buses& buses) = 0;
  /// All is simulated up to `now`. `bench_is_done` says that a run without a pilot would have ended. It may block.
  virtual Leg steer(Time now, bool bench_is_done, const bus::Buses& buses) = 0;
  /// The simulation has ended, for whatever reason, and the displays are about to be judged.
  virtual void leave(Time end, const bus::Buses& buses) = 0;
  /// They have been judged, as if the bench had chosen that end.
  virtual void review(Report& report) = 0;
};

}  // namespace psim
