#pragma once

#include "dcs/frame_memory.hpp"
#include "dcs/pixel_packing.hpp"

namespace psim::dcs {

/// The pixels by their addresses, whatever MADCTL makes of those: what the design meant, if it meant this packing.
class Sketch {
 public:
  Sketch() : pixels_(kMemoryRows, kMemoryRows, kUnwritten) {}

  /// RAMWR, and WRMEMC.
  void start(const Rect& window, bool wraps) { counter_.start(window, wraps); }
  void resume(const Packing& packing) { unpacker_ = Unpacker(packing); }

  void take(std::uint32_t transfer) {
    const std::optional<Colour> colour = unpacker_.take(transfer);
    if (!colour || counter_.is_spent()) return;
    const Point address = counter_.step();
    if (!kAddresses.contains(address)) return;
    pixels_.at(address.x, address.y) = *colour;
    drawn_.include(address);
  }

  Colour at(Point address) const {
    return kAddresses.contains(address) ? pixels_.at(address.x, address.y) : kUnwritten;
  }
  /// The smallest window round all the pixels.
  const Rect& drawn() const { return drawn_; }
  int depth() const { return unpacker_.packing().depth; }

 private:
  static constexpr Rect kAddresses{{0, 0}, {kMemoryRows - 1, kMemoryRows - 1}};

  Image pixels_;
  Rect drawn_;
  Unpacker unpacker_;
  AddressCounter counter_;
};

/// The sketches in the packing that was set, and in the one that is likeliest to be mistaken for it.
struct Sketches {
  Sketch as_set;
  Sketch as_other;
};

}  // namespace psim::dcs
