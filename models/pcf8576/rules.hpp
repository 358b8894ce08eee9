#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kPcf8576Rules[] = {
    {"pcf8576.power-on", Severity::fail, Unit::time,
     "Time from power-on to the first START. The model ignores a transfer that comes earlier. Not judged when the "
     "time of power-on is unknown.",
     "JHB7019A section 8.1.",
     "Wait 1 ms after power-on. If the supply is up long before the FPGA starts, say so with a negative power_on.",
     "power_on"},
    {"pcf8576.nack", Severity::fail, Unit::none,
     "Nobody acknowledged a byte.",
     "PCF8576C bus protocol: a chip acknowledges writes to its address, and data for its subaddress.",
     "Send 0x38 followed by the write bit. After the last RAM address, send device select again."},
    {"pcf8576.command", Severity::warn, Unit::none,
     "A command that the chip does not define, data for an unknown address, a drive mode that does not suit the "
     "glass, or a display that is never enabled.",
     "JHB7019A, command tables.",
     "Set bit 7 in every command but the last, and load the data pointer with 0 to 39."},
    {"pcf8576.answer", Severity::warn, Unit::none,
     "A recording shows an acknowledge that a PCF8576C would not give.",
     "PCF8576C bus protocol: the chip only receives.",
     "Check for another chip at the same address."},
};

inline constexpr RuleInfo kSegmentsRules[] = {
    {"expect.segments", Severity::fail, Unit::none,
     "At the end of the run, and at each time of expect.at, the glass shows the expected segments.",
     "The bench file.",
     "Check the drive mode and the order of the bits in RAM."},
};
// clang-format on

/// The rule pcf8576.NAME.
consteval Rule pcf8576_rule(std::string_view name) { return rule_in(kPcf8576Rules, name); }

inline constexpr Rule kExpectSegments = rule_in(kSegmentsRules, "segments");

}  // namespace psim
