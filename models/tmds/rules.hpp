#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kTmdsRules[] = {
    {"tmds.character", Severity::fail, Unit::none,
     "Each lane carries ten bits a clock: one of the 460 video characters or, with the other lanes, one of the 4 control tokens.",
     "DVI 1.0 section 3.2. That an edge may stray a quarter of a bit from its lane's others is an assumption.",
     "Encode as DVI 1.0 Figure 3-5 does, and send bit 0 first."},
    {"tmds.disparity", Severity::fail, Unit::none,
     "Each video character is inverted or not as the running disparity demands. That starts at 0 in each video period.",
     "DVI 1.0 Figure 3-5; HDMI 1.3a section 5.4.4.1. A sink need not notice, so the picture is shown all the same.",
     "Count ones minus zeros over all ten bits that are sent, and clear the count while DE is low."},
    {"tmds.control-period", Severity::fail, Unit::clocks,
     "DVI: 128 tokens in a row at least every 50 ms, with CTL1 to CTL3 low, and CTL0 not mostly high. HDMI: 12 in every "
     "control period, and 32 at least every 50 ms.",
     "DVI 1.0 Table 3-2 and section 3.2.1; HDMI 1.3a Tables 5-3 and 5-4. CTL0 only should be low, but an inverted lane 1 "
     "shows in nothing else.",
     "Send the syncs on lane 0 and the token 1101010100 on the others, all through the blanking."},
    {"tmds.skew", Severity::fail, Unit::time,
     "Time between the character boundaries of the earliest and the latest data lane. The clock lane's phase is free.",
     "What a sink must tolerate: 0.6 of a character (DVI 1.0 Table 4-6), or 0.2 and 1.78 ns (HDMI 1.3a Table 4-19).",
     "Load all serialisers in the same cycle, and pass the lanes through as many registers.",
     "skew", Bound::most},
    {"tmds.pair", Severity::fail, Unit::time,
     "Time for which the two wires of a pair have the same level.",
     "DVI 1.0 Table 4-4 and HDMI 1.3a Table 4-16: 0.15 of a bit.",
     "Drive each pair from one differential output buffer.",
     "pair_skew", Bound::most},
};

inline constexpr RuleInfo kHdmiRules[] = {
    {"hdmi.guard-band", Severity::fail, Unit::none,
     "Two guard characters open each video period, and open and close each data island. A DVI sink is sent none.",
     "HDMI 1.3a sections 5.2.2 and 5.2.3. DVI has no guard bands, so its sinks take them for pixels.",
     "Send 1011001100, 0100110011 and 1011001100 on lanes 0 to 2 for the two clocks before the first pixel."},
    {"hdmi.preamble", Severity::fail, Unit::clocks,
     "Eight characters announce each video period and data island. The island's code appears nowhere else.",
     "HDMI 1.3a section 5.2.1.",
     "Raise CTL0 for the eight clocks before a guard band, and CTL2 with it before an island's."},
    {"hdmi.island", Severity::fail, Unit::none,
     "A data island is 1 to 18 packets of 32 TERC4 characters, and one comes at least every two fields.",
     "HDMI 1.3a sections 5.2.3 and 5.4.3.",
     "Send whole packets between the guard bands, and an AVI InfoFrame in every frame."},
    {"hdmi.island-start", Severity::warn, Unit::none,
     "Bit 3 of lane 0 is 0 in the first character of an island's packets, and 1 in the others.",
     "HDMI 1.3a Figure 5-3. Widely used transmitters depart from it, so it only warns.",
     "Clear bit 3 of lane 0's TERC4 code for the one clock after the leading guard band."},
    {"hdmi.parity", Severity::fail, Unit::none,
     "A packet's header and each of its four subpackets end in their BCH parity byte.",
     "HDMI 1.3a section 5.2.3: the generator is 1 + x^6 + x^7 + x^8.",
     "Start each block's parity at 0, and shift its bits in from the lowest, with the constant 0x83."},
    {"hdmi.checksum", Severity::fail, Unit::none,
     "An InfoFrame's header, checksum and payload sum to 0 modulo 256.",
     "HDMI 1.3a Tables 5-14 and 5-15.",
     "Set PB0 to 256 minus the sum of the three header bytes and the payload."},
    {"hdmi.infoframe", Severity::warn, Unit::none,
     "An AVI InfoFrame comes every two fields, is well formed, and has the VIC, repetition and range of what is sent.",
     "HDMI 1.3a sections 6.6 and 8.2.1; the modes are those of CTA-861.",
     "Send the VIC of the mode, or 0 for a mode that has none."},
};
// clang-format on

/// The rule tmds.NAME.
consteval Rule tmds_rule(std::string_view name) { return rule_in(kTmdsRules, name); }
/// The rule hdmi.NAME.
consteval Rule hdmi_rule(std::string_view name) { return rule_in(kHdmiRules, name); }

}  // namespace psim
