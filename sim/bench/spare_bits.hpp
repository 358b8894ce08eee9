#pragma once

#include "bench/bench.hpp"

namespace psim {

/// Hands out the bits of a display's word that its pins leave free. Hosts keep the drivers of shared pins in them.
class SpareBits {
 public:
  /// `pins` are those that are connected.
  SpareBits(const Part& part, const std::vector<PinSpec>& pins);

  /// The lowest bit that is still free, for a bit of the pin `spec`.
  int take(const PinSpec& spec);

 private:
  Word taken_ = 0;
};

}  // namespace psim
