#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kI8080Rules[] = {
    {"i8080.cycle", Severity::fail, Unit::time,
     "Time from one fall of WR to the next, or of RD. Reads of registers and of the memory have limits of their own.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Leave more clocks between two strobes.",
     "i8080_cycle"},
    {"i8080.high", Severity::fail, Unit::time,
     "Time from the rise of WR or RD to the next fall of either.",
     "ST7789VW table 4 and figure 3; ILI9341 section 18.3.1.",
     "Keep the strobe high for longer.",
     "i8080_high"},
    {"i8080.low", Severity::fail, Unit::time,
     "Time for which WR or RD is low.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Keep the strobe low for longer, and drive it straight from a register.",
     "i8080_low"},
    {"i8080.data-setup", Severity::fail, Unit::time,
     "Time for which DB is stable before WR rises. For a command or a parameter, only DB7 to DB0 count.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Set the data when WR falls.",
     "i8080_data_setup"},
    {"i8080.data-hold", Severity::fail, Unit::time,
     "Time for which DB is stable after WR rises. A change at the same instant is 0.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Change the data when WR falls, not when it rises.",
     "i8080_data_hold"},
    {"i8080.dc-setup", Severity::fail, Unit::time,
     "Time for which D/C is stable before WR or RD falls. A change while the strobe is low is negative.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Set D/C no later than the strobe falls.",
     "i8080_dc_setup"},
    {"i8080.dc-hold", Severity::fail, Unit::time,
     "Time for which D/C is stable after WR or RD rises.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Keep D/C for a clock after the strobe rises.",
     "i8080_dc_hold"},
    {"i8080.cs-setup", Severity::fail, Unit::time,
     "Time from the fall of CS to the rise of WR or RD.",
     "ST7789VW table 4; ILI9341 section 18.3.1.",
     "Lower CS no later than the strobe.",
     "i8080_cs_setup"},
    {"i8080.cs-hold", Severity::fail, Unit::time,
     "Time from the rise of WR or RD to the rise of CS. A rise of CS while the strobe is low is negative.",
     "ST7789VW table 4. The ILI9341's sheet has no figure, so 0 is assumed.",
     "Raise CS a clock after the strobe.",
     "i8080_cs_hold"},
    {"i8080.cs-high", Severity::fail, Unit::time,
     "Time for which CS is high before a strobe that is meant for another chip falls.",
     "The chip select wait time of ST7789VW table 4 and ILI9341 section 18.3.1.",
     "Raise CS a clock before the next strobe.",
     "i8080_cs_high"},
    {"i8080.contention", Severity::fail, Unit::time,
     "Time from the rise of RD until the design drives DB. Driving it during the read is negative.",
     "The longest output disable time of ST7789VW table 4 and ILI9341 section 18.3.1.",
     "Release DB before RD falls, and drive it again only when the next write starts.",
     "i8080_release"},
};

inline constexpr RuleInfo kDcsRules[] = {
    {"dcs.reset-width", Severity::fail, Unit::time,
     "Time for which the reset pin is low. The chip, and the model, ignore a pulse of under 5 µs.",
     "ST7789VW section 7.4.5; ILI9341 section 15.4.",
     "Hold the pin low for at least 10 µs.",
     "reset_width"},
    {"dcs.wait", Severity::fail, Unit::time,
     "Time from a reset, SWRESET, SLPOUT or SLPIN to the next command, and to the next SLPOUT or SLPIN. The "
     "model obeys a command that comes too soon; a chip may not.",
     "ST7789VW sections 7.4.5, 9.1.2, 9.1.11 and 9.1.12; ILI9341 sections 15.4, 8.2.2, 8.2.11 and 8.2.12.",
     "Wait 120 ms after a reset and 5 ms after SLPOUT."},
    {"dcs.command", Severity::warn, Unit::none,
     "A command that the chip does not have, one with too few or too many parameters, a reserved value, a read with "
     "nothing to answer, or a setting that the model does not draw.",
     "ST7789VW sections 9.1 and 9.2; ILI9341 sections 8.1 and 8.4.",
     "Check that the sequence is one for this chip, and that D/C is low for commands and high for their parameters."},
    {"dcs.window", Severity::warn, Unit::none,
     "Pixels that do not fit their window, the memory or the glass, or a scrolling or partial area that does not fit "
     "the memory.",
     "The restrictions of CASET, RASET, PTLAR, VSCRDEF and VSCSAD in both sheets, and the part's glass.",
     "Give each window by its first and last address, with the glass's offset, and send COLMOD before the pixels."},
};
// clang-format on

/// The rules i8080.NAME and dcs.NAME.
consteval Rule i8080_rule(std::string_view name) { return rule_in(kI8080Rules, name); }
consteval Rule dcs_rule(std::string_view name) { return rule_in(kDcsRules, name); }

}  // namespace psim
