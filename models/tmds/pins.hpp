#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word.
namespace tmds_pins {
constexpr int kLanes = 3;
/// The bits of a character. Lane n starts at bit 10n, so that ten shifts of serial lanes gather three characters.
constexpr int kBits = 10;
constexpr int kClock = kLanes * kBits;
/// The other wire of each pair is this much higher.
constexpr int kComplement = kClock + 1;
/// The first bit of each lane.
constexpr Word kEachLane = bit(0) | bit(kBits) | bit(2 * kBits);
}  // namespace tmds_pins

/// What a TMDS part has beside its VideoSettings.
struct TmdsSettings {
  /// It knows guard bands and data islands.
  bool hdmi = false;
};

}  // namespace psim
