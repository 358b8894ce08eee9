// The codes of DVI 1.0 section 3.2 and HDMI 1.3a section 5.4. Bit 0 of a character is first on the wire.
#pragma once

#include <array>
#include <span>

#include "tmds/pins.hpp"

namespace psim::tmds {

using tmds_pins::kBits;
using tmds_pins::kLanes;

using Character = std::uint32_t;
/// Ten bits of each lane, lane 0 lowest.
using Triple = std::uint32_t;

constexpr Character kCharacterMask = 0x3FF;

constexpr Character on_lane(Triple triple, int lane) {
  return triple >> static_cast<unsigned>(kBits * lane) & kCharacterMask;
}
constexpr Triple triple_of(Character lane0, Character lane1, Character lane2) {
  return lane0 | lane1 << kBits | lane2 << (2 * kBits);
}

/// The control tokens, by C1 and C0.
constexpr std::array<Character, 4> kTokens{0x354, 0x0AB, 0x154, 0x2AB};
/// The guard character of lanes 1 and 2 around an island. Its inverse is that of lanes 0 and 2 before video.
constexpr Character kGuard = 0x133;
constexpr Character kInverseGuard = kGuard ^ kCharacterMask;
constexpr Triple kVideoGuard = triple_of(kInverseGuard, kGuard, kInverseGuard);
constexpr int kGuardLength = 2;
constexpr int kPreambleLength = 8;
/// The running disparity is even, and never further than this from 0.
constexpr int kMostDisparity = 8;

/// All that ten bits may stand for.
struct Symbol {
  /// C1 and C0, if it is a control token.
  std::optional<std::uint8_t> token;
  std::optional<std::uint8_t> terc4;
  /// What a sink makes of it in a video period, legal or not.
  std::uint8_t byte = 0;
  /// It is one of the 460 that an encoder can give.
  bool video = false;

  bool legal() const { return video || token; }
};

const Symbol& symbol(Character character);
/// The character for a byte at this running disparity.
Character encode(std::uint8_t byte, int disparity);
/// Ones minus zeros.
int balance(Character character);
/// A character as RTL writes it, bit 9 first.
std::string spelled(Character character);
/// The parity byte that follows a packet's header or subpacket.
std::uint8_t bch_parity(std::span<const std::uint8_t> bytes);

/// Decodes and checks a video character in one look-up. The index is a state or'ed with the character; the entry has
/// the byte, the next state, and kMisfit if the character is not the one that the state demands.
struct VideoSteps {
  static constexpr unsigned kState = 0xFU << kBits;
  static constexpr unsigned kMisfit = 1U << 15U;
  /// The disparity is no longer known, and any video character fits.
  static constexpr unsigned kLost = (kMostDisparity + 1U) << kBits;

  static constexpr unsigned state_of(int disparity) {
    return static_cast<unsigned>(disparity + kMostDisparity) / 2 << kBits;
  }
  static constexpr int disparity_of(unsigned state) { return 2 * static_cast<int>(state >> kBits) - kMostDisparity; }
  static const std::uint16_t* table();
};

}  // namespace psim::tmds
