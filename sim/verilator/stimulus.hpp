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
};

/// What a bench does to the design's inputs.
struct Stimulus {
  /// One bit for each clock of the bench.
  std::vector<PortBits> clocks;
  /// The reset and the inputs, in the order of time.
  std::vector<InputChange> changes;
  /// Inputs of which no bit is driven.
  std::vector<std::string> unset;
};

/// `taken` are the bits of inputs that split pins and buses drive.
Stimulus plan_stimulus(const Bench& bench, const DesignPorts& ports,
                       const std::vector<std::pair<std::size_t, int>>& taken);

}  // namespace psim
