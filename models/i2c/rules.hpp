#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kI2cRules[] = {
    {"i2c.scl-rate", Severity::fail, Unit::hertz,
     "The rate of SCL, from each rising edge to the next within a transfer.",
     "NXP UM10204 table 11 (fSCL). It is a hard maximum.",
     "Round the divider up.",
     "scl_rate"},
    {"i2c.low", Severity::fail, Unit::time,
     "Time for which SCL is low.",
     "NXP UM10204 table 11 (tLOW).",
     "Lengthen the low phase. At 400 kHz it needs more than half of the cycle.",
     "low"},
    {"i2c.high", Severity::fail, Unit::time,
     "Time for which SCL is high.",
     "NXP UM10204 table 11 (tHIGH).",
     "Lengthen the high phase, and count it from when SCL is seen to be high.",
     "high"},
    {"i2c.start-hold", Severity::fail, Unit::time,
     "Time from the fall of SDA in a START to the fall of SCL.",
     "NXP UM10204 table 11 (tHD;STA).",
     "Wait half a cycle after START before lowering SCL.",
     "start_hold"},
    {"i2c.start-setup", Severity::fail, Unit::time,
     "Time from the rise of SCL to the fall of SDA in a repeated START.",
     "NXP UM10204 table 11 (tSU;STA).",
     "Wait half a cycle after releasing SCL before lowering SDA.",
     "start_setup"},
    {"i2c.data-setup", Severity::fail, Unit::time,
     "Time for which SDA is stable before SCL rises. A change at the same instant is 0.",
     "NXP UM10204 table 11 (tSU;DAT).",
     "Change SDA early in the low phase of SCL.",
     "sda_setup"},
    {"i2c.data-hold", Severity::fail, Unit::time,
     "Time for which the master keeps SDA after SCL falls, within a byte that it sends. Only a part that has a limit "
     "for it is judged.",
     "SSD1306 table 13-6 (tHD at SDAIN). NXP UM10204 itself allows 0.",
     "Change SDA in the middle of the low phase of SCL.",
     "sda_hold"},
    {"i2c.stop-setup", Severity::fail, Unit::time,
     "Time from the rise of SCL to the rise of SDA in a STOP.",
     "NXP UM10204 table 11 (tSU;STO).",
     "Wait half a cycle after releasing SCL before releasing SDA.",
     "stop_setup"},
    {"i2c.bus-free", Severity::fail, Unit::time,
     "Time from a STOP to the next START.",
     "NXP UM10204 table 11 (tBUF).",
     "Stay idle for half a cycle after each STOP.",
     "bus_free"},
    {"i2c.stretch", Severity::fail, Unit::none,
     "The master sent a clock pulse while the target held SCL low, so a bit was lost.",
     "NXP UM10204, clock stretching.",
     "Make SCL open drain, and wait until it reads high before timing the high phase."},
    {"i2c.nack", Severity::fail, Unit::none,
     "Nobody acknowledged a byte on the bus of an I2C backpack or OLED.",
     "NXP UM10204, acknowledge.",
     "Send the 7-bit address followed by the R/W bit, or set the address option to that of the module."},
    {"i2c.spike", Severity::warn, Unit::time,
     "A pulse on SCL, or on SDA while SCL is high, no longer than the spike filter. The model ignores it; a "
     "target without a filter would not.",
     "The part's spike tolerance (tSP).",
     "Drive SCL and SDA, and their enables, straight from registers."},
    {"i2c.no-stop", Severity::warn, Unit::none,
     "A transfer was left without a STOP, or the bus was never released between transfers.",
     "NXP UM10204, START and STOP conditions.",
     "End each transfer by releasing SDA while SCL is high."},
    {"i2c.contention", Severity::warn, Unit::none,
     "The design drives SDA high while a target pulls it low.",
     "NXP UM10204: the bus is open drain.",
     "Drive SDA as 0 or z, never 1, and release it for the acknowledge."},
};
// clang-format on

/// The rule i2c.NAME.
consteval Rule i2c_rule(std::string_view name) { return rule_in(kI2cRules, name); }

}  // namespace psim
