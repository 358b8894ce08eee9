#pragma once

#include "core/setup.hpp"
#include "ssd1306/causes.hpp"

namespace psim {

/// Adds the measured values of a run whose picture is in `outcome`.
void measure_oled(const OledCauses& state, Outcome& outcome);
/// Whether a measured value is only there for `init`, or follows from the timing.
bool is_oled_hint(std::string_view key);
/// The picture in braille dots, for a terminal.
std::string oled_summary(const Image& picture);
/// How the measured value "glass" has changed; nothing if the two cannot be compared.
std::optional<std::string> tell_oled_change(const Outcome& was, const Outcome& is);

}  // namespace psim
