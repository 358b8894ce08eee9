#pragma once

#include "core/rules.hpp"

namespace psim {

// clang-format off
inline constexpr RuleInfo kLvdsRules[] = {
    {"lvds.clock-pattern", Severity::fail, Unit::none,
     "The clock lane is high for four of the seven slots of each cycle, to the nearest slot.",
     "OpenLDI 0.95: 1100011.",
     "Send 1100011 through a serialiser like those of the data lanes."},
    {"lvds.pair", Severity::fail, Unit::none,
     "The two wires of a pair have the same level in the middle of a slot.",
     "OpenLDI 0.95: each lane is a differential pair.",
     "Drive each pair from one differential output buffer."},
    {"lvds.skew", Severity::warn, Unit::time,
     "Distance of an edge on any lane from the slot boundaries that the rising edges of the clock lane set.",
     "No sheet gives a limit. A quarter of a slot is assumed, unless the skew option gives one.",
     "Clock all serialisers alike, and match the lengths of the pairs.",
     "skew", Bound::most},
    {"lvds.links", Severity::fail, Unit::none,
     "With two links, each cycle of one clock has one of the other within half a cycle, and both carry the same DE.",
     "N156HGE-LG1 section 4.4.2: each link has its own clock and DE slot, and one cycle brings two neighbouring pixels.",
     "Clock both transmitters from one PLL, and give both the same DE through as many registers."},
    {"lvds.link-skew", Severity::warn, Unit::time,
     "With two links, the distance between the rising edges of their clock lanes.",
     "No sheet gives a limit. A quarter of a cycle is assumed, unless the link_skew option gives one.",
     "Load the serialisers of both links in the same cycle of one bit clock.",
     "link_skew", Bound::most},
};
// clang-format on

/// The rule lvds.NAME.
consteval Rule lvds_rule(std::string_view name) { return rule_in(kLvdsRules, name); }

}  // namespace psim
