#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word.
namespace lvds_pins {
/// Lane n is bit 7n, so that seven shifts gather a whole word. The other wire of each pair is 32 bits higher.
constexpr int kSlots = 7;
constexpr int kClock = 28;
constexpr int kComplement = 32;
/// The pins of the even link are this much above those of the odd one.
constexpr int kEvenLink = 1;
}  // namespace lvds_pins

}  // namespace psim
