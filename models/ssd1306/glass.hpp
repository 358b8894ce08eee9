#pragma once

#include "core/image.hpp"
#include "ssd1306/chip.hpp"
#include "ssd1306/settings.hpp"

namespace psim {

constexpr Colour kOledLit = 0xFFFFFF;
/// The bits of a colour that tell lit from dark.
constexpr Colour kOledSignificant = 0x808080;

/// Whether the chip is switched on, and has the voltage to light anything.
bool oled_is_driven(const OledSettings& glass, const Ssd1306::Registers& registers);
/// What the glass shows, white on black. RAM that was never written counts as 0.
Image draw_oled(const OledSettings& glass, const Ssd1306& chip);
/// The pixels that show RAM with such a content, in white.
Image oled_pixels_with(const OledSettings& glass, const Ssd1306& chip, Ssd1306::Content content);
/// The registers of a chip that is on, and upright on this glass, in horizontal addressing.
Ssd1306::Registers usual_oled_registers(const OledSettings& glass);

}  // namespace psim
