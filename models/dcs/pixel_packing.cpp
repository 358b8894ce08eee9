#include "dcs/pixel_packing.hpp"

namespace psim::dcs {
namespace {

constexpr int kTwoWords = 32;

/// The field of `bits` bits at `shift`, as a byte.
Colour level_of(std::uint32_t pixel, int shift, int bits) {
  const std::uint32_t field = pixel >> shift & ((1U << bits) - 1);
  return field << (kByteBits - bits) | field >> (2 * bits - kByteBits);
}

Colour from_fields(std::uint32_t pixel, int bits, int pitch) {
  return level_of(pixel, 2 * pitch, bits) << 16U | level_of(pixel, pitch, bits) << 8U | level_of(pixel, 0, bits);
}

}  // namespace

// ST7789VW section 8.8 and ILI9341 section 7.6.
Packing packing_for(int depth, int width, unsigned method, bool little_endian) {
  const bool is_wide = width >= kDepth16;
  if (depth != kDepth18) {
    return {depth, is_wide ? depth : kByteBits, depth, 0, false, little_endian && !is_wide && depth == kDepth16};
  }
  if (width == kDepth18 || (width == kByteBits + 1 && method == 0)) return {depth, width, depth, 0, false};
  if (!is_wide) return {};
  if (method == 0) return {.lane = width};
  if (method == 1) return {.lane = width, .bits = kTwoWords, .padding = kByteBits};
  return {depth, width, kTwoWords, method == 2 ? kTwoWords - depth : 0, false};
}

Colour from_565(std::uint32_t pixel) {
  return level_of(pixel, 11, 5) << 16U | level_of(pixel, 5, 6) << 8U | level_of(pixel, 0, 5);
}

std::uint32_t to_565(Colour colour) {
  return (colour >> 8U & 0xF800U) | (colour >> 5U & 0x07E0U) | (colour >> 3U & 0x001FU);
}

Colour significant_bits(int depth) { return depth == kDepth12 ? 0xF0F0F0 : depth == kDepth16 ? 0xF8FCF8 : 0xFCFCFC; }

Colour Unpacker::colour_of(std::uint32_t pixel) const {
  if (packing_.depth == kDepth16)
    return from_565(packing_.low_byte_first ? pixel << 8U | (pixel >> 8U & 0xFFU) : pixel);
  const int bits = packing_.depth / 3;
  return packing_.byte_each ? from_fields(pixel >> (kByteBits - bits), bits, kByteBits)
                            : from_fields(pixel, bits, bits);
}

void Packer::add(Colour colour) {
  const std::uint32_t tight = (colour >> 6U & 0x3F000U) | (colour >> 4U & 0xFC0U) | (colour >> 2U & 0x3FU);
  held_ = held_ << packing_.bits | (packing_.byte_each ? colour & significant_bits(kDepth18) : tight);
  count_ += packing_.bits;
}

std::uint32_t Packer::next() {
  count_ -= packing_.lane;
  return static_cast<std::uint32_t>(held_ >> count_) & ((1U << packing_.lane) - 1);
}

}  // namespace psim::dcs
