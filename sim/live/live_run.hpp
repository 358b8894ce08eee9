#pragma once

#include "live/closing.hpp"
#include "live/key_queue.hpp"
#include "live/pace.hpp"
#include "live/replay.hpp"
#include "verilator/pilot.hpp"
#include "verilator/run.hpp"

namespace psim::live {

/// Builds and runs a bench, and fills in the report.
using Simulate = std::function<void(Bench&, const RunOptions&, Report&)>;

/// One run as the window sees and steers it. It lives in the run's own process.
class LiveRun : public Pilot {
 public:
  explicit LiveRun(Link& link);
  LiveRun(const LiveRun&) = delete;
  LiveRun& operator=(const LiveRun&) = delete;
  ~LiveRun() override;

  /// Has `simulate` run until the process is interrupted, and then saves the replay. `root` is what `bench`
  /// was read from.
  void run(const Node& root, Bench& bench, RunOptions options, const Simulate& simulate, Report& report);
  /// The lines that say how to use the replay; empty if there is none.
  const std::string& advice() const { return advice_; }

 private:
  /// Going forward by one frame.
  struct Step {
    int frames = 0;
    Time latest;
  };

  void board(const Bench& bench, const Stimulus& stimulus, const bus::Buses& buses) override;
  Leg steer(Time now, bool bench_is_done, const bus::Buses& buses) override;
  void leave(Time end, const bus::Buses& buses) override;
  void review(Report& report) override { played_.unexpected = closing_->settle(report); }
  void take(std::size_t display, const Samples& samples) override { closing_->take(display, samples); }

  /// Takes all messages, after waiting up to `patience` for the first.
  void listen(Time now, Clock::duration patience);
  /// The end of the next slice; nothing during a pause.
  std::optional<Time> plan(Time now, const bus::Buses& buses);
  void show(Time now, const bus::Buses& buses, bool has_time);
  void show_pictures(Time now, const bus::Buses& buses);
  std::string status(Time now, const bus::Buses& buses) const;
  /// The frames of the first display that has any.
  std::optional<int> frames(const bus::Buses& buses) const;
  void tell(const std::string& name, const Finding& finding);

  Link& link_;
  /// The standard error, which the design's log replaces while it runs.
  int terminal_;
  const Bench* bench_ = nullptr;
  Stimulus stimulus_;
  std::optional<Closing> closing_;
  std::optional<KeyQueue> keys_;
  Played played_;
  Pace pace_;
  bool started_ = false;
  bool ended_ = false;
  bool paused_ = false;
  int steps_wanted_ = 0;
  std::optional<Step> step_;
  /// The simulated time of the last pictures, when they were taken, and how long that took.
  std::optional<Time> shown_;
  Clock::time_point shown_at_;
  Clock::duration showing_cost_{};
  Clock::time_point status_at_;
  std::string status_;
  std::set<std::string> told_;
  std::string advice_;
};

}  // namespace psim::live
