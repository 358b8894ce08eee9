#pragma once

#include <atomic>

#include "live/live_run.hpp"
#include "live/watch.hpp"

namespace psim::live {

/// Looks after the runs of --live and --watch. Each run is a child process, and the window another.
class Attendant {
 public:
  struct Wishes {
    bool window = false;
    bool watch = false;
    /// What to call the bench.
    std::string subject;
    RunOptions options;
    /// Gives the bench as it is now.
    std::function<Node()> read_bench;
    Simulate simulate;
  };

  /// Opens the window, or throws if there can be none.
  explicit Attendant(Wishes wishes);
  Attendant(const Attendant&) = delete;
  Attendant& operator=(const Attendant&) = delete;
  ~Attendant();

  /// Calls `run` once, or after every save until the user leaves, and returns the last exit status. `run` must start a
  /// process that calls judge(), and then call wait_for().
  int serve(const std::function<int()>& run);
  /// Waits for the run, and interrupts it when the user leaves or saves. Returns the status from waitpid().
  int wait_for(pid_t run);

  /// In the run's process: reads the bench and runs it. A run that a save has cut short ends the process here, with no
  /// report, unless there is a live run to tell of.
  void judge(Report& report);
  /// In the run's process: what to print after the report.
  const std::string& advice() const { return advice_; }

 private:
  void open_window();
  void close_window();
  /// Whether the user has closed the window, or pressed Ctrl-C.
  bool user_left();
  /// Whether a file has been saved since this run began.
  bool is_outdated();
  void tell(const Message& message) const;
  void tell_result(const Report& report) const;

  Wishes wishes_;
  std::optional<Link> link_;
  pid_t window_ = 0;
  std::optional<Watch> watch_;
  std::optional<std::string> saved_;
  /// Tells the run's process why it was interrupted, so it lies in memory that the two share.
  std::atomic<bool>* outdated_;
  std::string advice_;
};

}  // namespace psim::live
