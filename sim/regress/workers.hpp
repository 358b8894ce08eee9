// Runs pieces of work side by side, each in a process of its own.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/time.hpp"

namespace psim {

/// Real time for a run whose bench and options give none.
constexpr Time kDefaultTimeLimit = 1'800'000_ms;

struct Task {
  /// Real time after which it is stopped, with the programs that it has started.
  Time time_limit;
  /// Called in this process, just before the work starts.
  std::function<void()> prepare;
  /// Called in a copy of this process, so it must leave its result in a file.
  std::function<void()> work;
  /// Called in this process. `mishap` is empty if the work came to its end, and otherwise says why it did not.
  std::function<void(const std::string& mishap)> ended;
};

/// What to say of work that ended as it should, but left no result.
inline const std::string kNoResult = "the run ended without writing its result";

/// Runs the tasks in their order, `jobs` at once. After an interrupt no more are started.
void run_tasks(const std::vector<Task>& tasks, int jobs);

}  // namespace psim
