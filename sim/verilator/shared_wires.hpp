#pragma once

#include "core/shared_bus.hpp"
#include "verilator/wrapper.hpp"

namespace psim {

/// Joins the displays' drivers on the wires that they share with the design and with each other.
class SharedWires {
 public:
  SharedWires(const std::vector<DisplaySpec>& displays, const std::vector<std::vector<SharedBit>>& bits);

  /// Adds what a display drives to a value for the wrapper's `drive` port.
  Word add_drive(std::size_t display, Drive drive, Word port) const;
  /// The display's pins, from its word of the wrapper and the value of the `drive` port.
  Levels resolve(std::size_t display, Word word, Word port) const;

 private:
  /// The wrapper's `drive` port has levels in its low half, and from this bit on which are driven.
  static constexpr int kDrivenHalf = 32;

  struct Bus {
    SharedBus lines;
    std::vector<SharedBit> bits;
    /// All connected pins, the shared ones, and the open-drain ones that the design cannot release.
    Word wired = 0;
    Word shared = 0;
    Word always_driven = 0;
  };

  std::vector<Bus> buses_;
};

}  // namespace psim
