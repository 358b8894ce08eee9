// Whether a wrong picture is the doing of a slow memory.
#pragma once

#include "bus/buses.hpp"

namespace psim::bus {

/// Whether a memory that can make the design wait does so for longer than it must.
bool has_slow_memory(const Bench& bench);

/// What the memories did before a display's first wrong pixel.
class WrongPicture {
 public:
  /// Nothing if the picture is right, or no memory can make the design wait.
  static std::optional<WrongPicture> of(const Outcome& display, const Bench& bench, const Buses& buses);

  /// Adds the answer to the display's outcome. `quick` is its outcome with the quickest memories, if they were slower.
  void tell(Outcome& display, const Outcome* quick) const;

 private:
  std::string stall_text() const;

  Time time_;
  /// The memory with the longest stall before then.
  std::string memory_;
  std::optional<Stall> stall_;
  double busy_share_ = 0;
};

}  // namespace psim::bus
