#pragma once

#include "bench/bench.hpp"
#include "bench/ports.hpp"

namespace psim {

/// At `time`, some bits of an input take a value.
struct InputChange {
  Time time;
  PortBits bits;
  /// As '0' and '1', one for each offset.
  std::string value;
  /// It is [reset] that makes it.
  bool is_reset = false;
};

inline bool is_earlier(const InputChange& a, const InputChange& b) { return a.time < b.time; }
/// Whether the two have a bit in common.
bool overlap(const PortBits& a, const PortBits& b);

/// The bit that a key drives.
struct KeyInput {
  PortBits bit;
  bool active_high = true;
  /// Until then it belongs to [reset].
  Time free_from;

  InputChange change(Time time, bool pressed) const { return {time, bit, pressed == active_high ? "1" : "0"}; }
};

/// What a bench does to the design's inputs.
struct Stimulus {
  /// One bit for each clock of the bench.
  std::vector<PortBits> clocks;
  /// The reset, the inputs and the levels of released keys, in the order of time.
  std::vector<InputChange> changes;
  /// The bits of each entry of [inputs], and of [keys].
  std::vector<PortBits> inputs;
  std::vector<KeyInput> keys;
  /// Inputs of which no bit is driven.
  std::vector<std::string> unset;
};

/// `taken` are the bits of inputs that split pins and buses drive.
Stimulus plan_stimulus(const Bench& bench, const DesignPorts& ports,
                       const std::vector<std::pair<std::size_t, int>>& taken);

}  // namespace psim
