#pragma once

#include <csignal>
#include <functional>
#include <string>

#include "core/time.hpp"

namespace psim {

/// Gets control back from a design that crashes, hangs or ends the simulation, so that a report can still be written.
/// There can only be one at a time.
class Guard {
 public:
  enum class Exit { returned, left, crashed, hung, interrupted };

  /// `progress` is read from a signal handler. The design hangs if that stays the same for `stall` of real time.
  Guard(std::int64_t (*progress)(), Time stall);
  Guard(const Guard&) = delete;
  Guard& operator=(const Guard&) = delete;
  ~Guard();

  /// Runs `work`. If the design does not return, no destructor of the frames in between is run.
  static Exit run(const std::function<void()>& work);
  /// Calls into the design. Only a crash in there is caught: one in panelsim itself must not be hidden.
  template <class Call>
  static void in_design(const Call& call) {
    inside_ = 1;
    call();
    inside_ = 0;
  }
  /// Does panelsim's own work when the design calls for it.
  template <class Work>
  static void outside_design(const Work& work) {
    inside_ = 0;
    work();
    inside_ = 1;
  }
  /// Abandons the design from within.
  [[noreturn]] static void leave();

  /// The name of the signal that the design crashed with.
  static std::string crash();
  /// Whether a quarter of a second has passed since the last call.
  static bool ticked() {
    if (tick_ == 0) return false;
    tick_ = 0;
    return true;
  }

 private:
  static void on_crash(int signal);
  static void on_tick(int signal);

  static volatile std::sig_atomic_t inside_;
  static volatile std::sig_atomic_t tick_;
};

}  // namespace psim
