#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kSsd1306Rules[] = {
    {"ssd1306.reset-width", Severity::fail, Unit::time,
     "Time for which the reset pin is low.",
     "SSD1306 section 8.9 and table 13-1.",
     "Hold the reset pin low for longer.",
     "reset_width"},
    {"ssd1306.wait", Severity::fail, Unit::time,
     "A byte came while the reset pin was low, and was lost; or sooner after it rose than a limit that the bench gives.",
     "SSD1306 sections 8.5 and 8.9. The sheet gives no wait after the reset.",
     "Raise the reset pin before the first byte.",
     "reset_wait"},
    {"ssd1306.command", Severity::warn, Unit::none,
     "A command, parameter or control byte that the sheet forbids, data in the place of a parameter, or a COM "
     "configuration that the glass is not wired for.",
     "SSD1306 table 9-1, and sections 8.1.5.2, 10.1.18 and 10.2.",
     "Look at the bytes before it in the log."},
    {"ssd1306.window", Severity::warn, Unit::none,
     "An address is outside the RAM, a window ends before it starts, or data ran over the end of a page in page mode "
     "and replaced what had just been written.",
     "SSD1306 sections 10.1.3 to 10.1.5.",
     "Keep to columns 0 to 127 and pages 0 to 7; the end of a window is its last address."},
};
// clang-format on

/// The rule ssd1306.NAME.
consteval Rule ssd1306_rule(std::string_view name) { return rule_in(kSsd1306Rules, name); }

}  // namespace psim
