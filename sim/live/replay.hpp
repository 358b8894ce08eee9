#pragma once

#include "verilator/stimulus.hpp"

namespace psim::live {

/// The name of the bench, in the output folder, that repeats a live run.
inline const std::string kReplayFile = "replay.toml";

/// What happened in a live run.
struct Played {
  /// What the keys did, in the order of time.
  std::vector<InputChange> presses;
  Time end;
  /// The displays whose expectations are not about this run.
  std::vector<std::string> unexpected;
};

/// The text of a bench that gives the same pins without a window. `root` is what `bench` was read from.
std::string replay_bench(Node root, const Bench& bench, const Stimulus& stimulus, const Played& played);

}  // namespace psim::live
