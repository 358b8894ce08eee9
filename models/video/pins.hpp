#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word.
namespace video_pins {
/// Red, green and blue take 10 bits each from bit 0. With two ports, each pixel has three fields of 8 bits.
constexpr int kColourField = 10;
constexpr int kTwoPortField = 8;
constexpr int kHsync = 56;
constexpr int kVsync = 57;
constexpr int kDe = 58;
constexpr int kClock = 59;
constexpr int kClockEnable = 60;
}  // namespace video_pins

}  // namespace psim
