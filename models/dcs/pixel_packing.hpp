#pragma once

#include <optional>

#include "core/image.hpp"

namespace psim::dcs {

/// The bits of a pixel that COLMOD can choose.
constexpr int kDepth12 = 12;
constexpr int kDepth16 = 16;
constexpr int kDepth18 = 18;
constexpr int kByteBits = 8;

/// How pixels travel on a bus.
struct Packing {
  /// The bits of a pixel.
  int depth = kDepth18;
  /// The low bits of each transfer that are used, and how many of those make a pixel.
  int lane = kByteBits;
  int bits = 3 * kByteBits;
  /// How many of a pixel's bits, at the end, carry nothing.
  int padding = 0;
  /// Each colour is at the top of a byte of its own.
  bool byte_each = true;
  bool low_byte_first = false;

  /// The transfers that these many pixels take.
  std::int64_t transfers(std::int64_t pixels) const { return (pixels * bits + lane - 1) / lane; }
};

/// The packing on a bus of `width` lines; SPI is like 8. `method` is the register field MDT.
Packing packing_for(int depth, int width, unsigned method, bool little_endian);

/// A colour of 5, 6 and 5 bits, with each colour's top bits repeated below it; and the reverse.
Colour from_565(std::uint32_t pixel);
std::uint32_t to_565(Colour colour);
/// The bits of a colour that pixels of this depth can set.
Colour significant_bits(int depth);

/// Makes pixels of transfers.
class Unpacker {
 public:
  Unpacker() = default;
  explicit Unpacker(const Packing& packing) : packing_(packing) {}

  const Packing& packing() const { return packing_; }

  /// Returns the pixel that this transfer completes, if it does.
  std::optional<Colour> take(std::uint32_t transfer) {
    held_ = held_ << packing_.lane | (transfer & ((1U << packing_.lane) - 1));
    count_ += packing_.lane;
    if (count_ < packing_.bits) return std::nullopt;
    count_ -= packing_.bits;
    return colour_of(static_cast<std::uint32_t>(held_ >> (count_ + packing_.padding)));
  }

 private:
  Colour colour_of(std::uint32_t pixel) const;

  Packing packing_;
  std::uint64_t held_ = 0;
  int count_ = 0;
};

/// Makes transfers of pixels, which are always read at 18 bits.
class Packer {
 public:
  Packer() = default;
  explicit Packer(int width) : packing_(packing_for(kDepth18, width, 0, false)) {}

  bool wants_pixel() const { return count_ < packing_.lane; }
  void add(Colour colour);
  /// The next transfer. It must not want a pixel.
  std::uint32_t next();

 private:
  Packing packing_;
  std::uint64_t held_ = 0;
  int count_ = 0;
};

}  // namespace psim::dcs
