#pragma once

#include <vector>

#include "core/pins.hpp"

namespace psim {

/// A run of bits that a change of one signal puts into a word of pins.
struct BitCopy {
  std::size_t word;
  int lowest;
  int count;
  int shift;
  bool inverted;

  /// Puts `bits`, which are those of the signal from `lowest` up, in their place in `levels`.
  void put(Levels bits, Levels& levels) const {
    const Word mask = low_bits(count);
    if (inverted) bits.value ^= ~bits.unknown;
    const auto by = static_cast<unsigned>(shift);
    levels.value = (levels.value & ~(mask << by)) | (bits.value & mask) << by;
    levels.unknown = (levels.unknown & ~(mask << by)) | bits.unknown << by;
  }
};

/// The copies of each slot of a waveform. No two go to the same bit.
using BitCopies = std::vector<std::vector<BitCopy>>;

/// Which slots have any.
inline std::vector<bool> copied_slots(const BitCopies& copies) {
  std::vector<bool> wanted;
  for (const std::vector<BitCopy>& some : copies) wanted.push_back(!some.empty());
  return wanted;
}

}  // namespace psim
