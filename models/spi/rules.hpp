#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kSpiRules[] = {
    {"spi.cycle", Severity::fail, Unit::time,
     "Time from one rising edge of SCK to the next, while the chip is selected. Reads have a limit of their own.",
     "The controller's table for 4-wire SPI. It is a hard minimum.",
     "Divide the clock further.",
     "spi_cycle"},
    {"spi.high", Severity::fail, Unit::time,
     "Time for which SCK is high.",
     "The controller's table for 4-wire SPI.",
     "Lengthen the high phase, and drive SCK straight from a register.",
     "spi_high"},
    {"spi.low", Severity::fail, Unit::time,
     "Time for which SCK is low.",
     "The controller's table for 4-wire SPI.",
     "Lengthen the low phase, and drive SCK straight from a register.",
     "spi_low"},
    {"spi.data-setup", Severity::fail, Unit::time,
     "Time for which MOSI is stable before SCK rises.",
     "The controller's table for 4-wire SPI.",
     "Change MOSI when SCK falls.",
     "spi_data_setup"},
    {"spi.data-hold", Severity::fail, Unit::time,
     "Time for which MOSI is stable after SCK rises. A change at the same instant is 0.",
     "The controller's table for 4-wire SPI.",
     "Change MOSI when SCK falls.",
     "spi_data_hold"},
    {"spi.dc-setup", Severity::fail, Unit::time,
     "Time for which D/C is stable before the eighth rising edge of a byte, which samples it.",
     "The controller's table for 4-wire SPI.",
     "Set D/C with the first bit of the byte.",
     "spi_dc_setup"},
    {"spi.dc-hold", Severity::fail, Unit::time,
     "Time for which D/C is stable after the eighth rising edge of a byte. A change at the same instant is 0.",
     "The controller's table for 4-wire SPI.",
     "Keep D/C until SCK has fallen after the last bit.",
     "spi_dc_hold"},
    {"spi.cs-setup", Severity::fail, Unit::time,
     "Time from the fall of CS to the first rising edge of SCK.",
     "The controller's table for 4-wire SPI.",
     "Lower CS a cycle before the first bit.",
     "spi_cs_setup"},
    {"spi.cs-hold", Severity::fail, Unit::time,
     "Time from the last rising edge of SCK to the rise of CS.",
     "The controller's table for 4-wire SPI.",
     "Raise CS a cycle after the last bit.",
     "spi_cs_hold"},
    {"spi.cs-high", Severity::fail, Unit::time,
     "Time for which CS is high between two transfers.",
     "The controller's table for 4-wire SPI.",
     "Stay deselected for longer, or keep CS low.",
     "spi_cs_high"},
};
// clang-format on

/// The rule spi.NAME.
consteval Rule spi_rule(std::string_view name) { return rule_in(kSpiRules, name); }

}  // namespace psim
