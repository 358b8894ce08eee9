#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word.
namespace i2c_pins {
constexpr int kScl = 0;
constexpr int kSda = 1;
/// The level that the master alone gives SCL, and whether it drives SDA high.
constexpr int kMasterScl = 2;
constexpr int kSdaForced = 3;
}  // namespace i2c_pins

}  // namespace psim
