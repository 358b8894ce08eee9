#pragma once

#include "core/pinout.hpp"

namespace psim {

/// Where the pins are in a Word.
namespace hd44780_pins {
/// DB starts at bit 0, also when it is only DB7 to DB4.
constexpr int kRs = 8;
constexpr int kRw = 9;
constexpr int kE = 10;
constexpr int kDbDriven = 12;
}  // namespace hd44780_pins

}  // namespace psim
