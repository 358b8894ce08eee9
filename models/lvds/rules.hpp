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
};
// clang-format on

/// The rule lvds.NAME.
consteval Rule lvds_rule(std::string_view name) { return rule_in(kLvdsRules, name); }

}  // namespace psim
