#include "tmds/coding.hpp"

#include <fmt/format.h>

#include <bit>

namespace psim::tmds {
namespace {

constexpr std::array<Character, 16> kTerc4{0x29C, 0x263, 0x2E4, 0x2E2, 0x171, 0x11E, 0x18E, 0x13C,
                                           0x2CC, 0x139, 0x19C, 0x2C6, 0x28E, 0x271, 0x163, 0x2C3};
constexpr Character kXorFlag = 0x100;
constexpr Character kInvertFlag = 0x200;

std::uint8_t decode(Character character) {
  const unsigned chained = (character & kInvertFlag) != 0 ? ~character : character;
  return static_cast<std::uint8_t>(chained ^ chained << 1U ^ ((character & kXorFlag) != 0 ? 0U : 0xFEU));
}

std::vector<Symbol> all_symbols() {
  std::vector<Symbol> symbols(kCharacterMask + 1);
  for (Character character = 0; character <= kCharacterMask; ++character) {
    Symbol& one = symbols[character];
    one.byte = decode(character);
    one.video = encode(one.byte, 2) == character || encode(one.byte, -2) == character;
  }
  for (std::size_t i = 0; i < kTokens.size(); ++i) symbols[kTokens[i]].token = static_cast<std::uint8_t>(i);
  for (std::size_t i = 0; i < kTerc4.size(); ++i) symbols[kTerc4[i]].terc4 = static_cast<std::uint8_t>(i);
  return symbols;
}

std::vector<std::uint16_t> all_steps() {
  std::vector<std::uint16_t> steps((VideoSteps::kLost | kCharacterMask) + 1, VideoSteps::kMisfit);
  for (int disparity = -kMostDisparity; disparity <= kMostDisparity; disparity += 2) {
    for (unsigned byte = 0; byte <= 0xFF; ++byte) {
      const Character character = encode(byte, disparity);
      steps[VideoSteps::state_of(disparity) | character] = VideoSteps::state_of(disparity + balance(character)) | byte;
      steps[VideoSteps::kLost | character] = VideoSteps::kLost | byte;
    }
  }
  return steps;
}

}  // namespace

const Symbol& symbol(Character character) {
  static const std::vector<Symbol> symbols = all_symbols();
  return symbols[character];
}

Character encode(std::uint8_t byte, int disparity) {
  const int ones = std::popcount(byte);
  const bool xnor = ones > 4 || (ones == 4 && (byte & 1U) == 0);
  unsigned chained = byte & 1U;
  for (unsigned i = 1; i < 8; ++i) chained |= ((chained >> (i - 1) ^ byte >> i ^ (xnor ? 1U : 0U)) & 1U) << i;
  const int excess = 2 * std::popcount(chained) - 8;
  const bool invert = disparity == 0 || excess == 0 ? xnor : (disparity > 0) == (excess > 0);
  return (invert ? (chained ^ 0xFFU) | kInvertFlag : chained) | (xnor ? 0 : kXorFlag);
}

int balance(Character character) { return 2 * std::popcount(character) - kBits; }

std::string spelled(Character character) { return fmt::format("{:010b}", character); }

std::uint8_t bch_parity(std::span<const std::uint8_t> bytes) {
  constexpr unsigned kReflectedGenerator = 0x83;
  unsigned parity = 0;
  for (const std::uint8_t byte : bytes) {
    parity ^= byte;
    for (int i = 0; i < 8; ++i) parity = parity >> 1U ^ ((parity & 1U) != 0 ? kReflectedGenerator : 0);
  }
  return static_cast<std::uint8_t>(parity);
}

const std::uint16_t* VideoSteps::table() {
  static const std::vector<std::uint16_t> steps = all_steps();
  return steps.data();
}

}  // namespace psim::tmds
