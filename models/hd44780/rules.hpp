#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kHd44780Rules[] = {
    {"hd44780.e-cycle", Severity::fail, Unit::time,
     "Time from one rising edge of E to the next.",
     "The part's bus timing table (tcycE).",
     "Keep E low for longer between strobes, also between the two nibbles of a byte.",
     "e_cycle"},
    {"hd44780.e-width", Severity::fail, Unit::time,
     "Time for which E is high. Some parts have a separate limit for reads.",
     "The part's bus timing table (PWEH).",
     "Hold E high with a counter, not for a single clock.",
     "e_width"},
    {"hd44780.address-setup", Severity::fail, Unit::time,
     "Time for which RS and R/W are stable before E rises. A change at the same instant is 0; one early in the "
     "pulse is negative.",
     "The part's bus timing table (tAS).",
     "Set RS and R/W in a state of their own, before the one that raises E.",
     "address_setup"},
    {"hd44780.address-hold", Severity::fail, Unit::time,
     "Time for which RS and R/W stay stable after E falls. A change at the same instant is 0; one late in the "
     "pulse is negative.",
     "The part's bus timing table (tAH).",
     "Lower E in a state of its own, before the one that changes RS or R/W.",
     "address_hold"},
    {"hd44780.data-setup", Severity::fail, Unit::time,
     "Time for which write data is stable before E falls.",
     "The part's bus timing table (tDSW).",
     "Put the data on the bus before raising E.",
     "data_setup"},
    {"hd44780.data-hold", Severity::fail, Unit::time,
     "Time for which write data stays stable after E falls. A change at the same instant is 0.",
     "The part's bus timing table (tH).",
     "Lower E in a state of its own, before the one that changes or releases the data.",
     "data_hold"},
    {"hd44780.busy", Severity::fail, Unit::time,
     "Time from the falling E that completes one transfer to the falling E that starts the next. A transfer "
     "that comes while the controller is busy is lost.",
     "The part's instruction table, scaled by the fosc option.",
     "Poll the busy flag, or wait for the execution time. Clear and home take about 40 times as long as the rest."},
    {"hd44780.power-on", Severity::fail, Unit::time,
     "Time from power-on to the first write. A driver that polls the busy flag need only wait for the internal "
     "reset. Not judged when the time of power-on is unknown.",
     "HD44780U, Initializing by Instruction (pp. 45-46), or the part's own flow.",
     "Wait after reset before the first instruction. If the supply is up long before the FPGA starts, say so "
     "with a negative power_on.",
     "power_on"},
    {"hd44780.contention", Severity::fail, Unit::none,
     "The design and the module, or both controllers of a module, drive DB at once.",
     "HD44780U read timing: the module drives DB from the rise of E until tDHR after its fall.",
     "Release DB before raising E for a read, and lower R/W again before the next write."},
    {"hd44780.slow-oscillator", Severity::warn, Unit::time,
     "A fixed wait that is long enough at the nominal oscillator rate but not at the slowest. Waits that end "
     "with a poll of the busy flag are not judged.",
     "HD44780U clock characteristics: 190 kHz minimum, 270 kHz typical.",
     "Size fixed waits for 190 kHz, or poll the busy flag."},
    {"hd44780.init", Severity::warn, Unit::time,
     "The initialisation departs from the datasheet's: a step or wait is missing, the nibbles are out of step, "
     "the bus width does not match the wiring, or the display is never switched on.",
     "HD44780U, Initializing by Instruction (pp. 45-46), or the part's own flow.",
     "Send function set 3, wait 4.1 ms, 3, wait 100 us, 3, then for four wires 2, each as a single strobe."},
    {"hd44780.address-range", Severity::warn, Unit::none,
     "An address was set that the display RAM does not have. No datasheet says what then happens; the model "
     "drops the next write and moves on to the next line.",
     "HD44780U, Set DDRAM Address: 00-4F with one line, 00-27 and 40-67 with two.",
     "Start the second line at 0x40."},
    {"hd44780.stale-read", Severity::warn, Unit::none,
     "RAM was read without setting the address first, so the data is not that of the address.",
     "HD44780U, Read Data from CG or DDRAM (p. 31).",
     "Set the address, or shift the cursor, between a write and a read."},
    {"hd44780.answer", Severity::warn, Unit::none,
     "A recorded read returned something other than what the model expected.",
     "The model's own state.",
     "Look for an earlier transfer that the real module missed or misread, and check the part and the pins."},
};

inline constexpr RuleInfo kTextRules[] = {
    {"expect.text", Severity::fail, Unit::none,
     "At the end of the run, and at each time of expect.at, the glass shows the expected rows.",
     "The bench file.",
     "Read the transfer log for lost or misplaced writes, and check that the run is long enough."},
};
// clang-format on

/// The rule hd44780.NAME.
consteval Rule hd44780_rule(std::string_view name) { return rule_in(kHd44780Rules, name); }

inline constexpr Rule kExpectText = rule_in(kTextRules, "text");

}  // namespace psim
