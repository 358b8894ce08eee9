#pragma once

#include "bench/bench.hpp"

namespace psim {

/// Reads one entry of [displays]: its part, options, pins and expectations.
DisplaySpec read_display(const Node& entry);
/// The same without the pins, for a host that wires them itself.
Setup read_setup(const Node& entry);

/// The signals of a pin: one text, or a list of them.
PinExpression read_expression(const Node& node);
/// Fails unless the table's key can name files in the output folder, and a scope in waveforms.
void require_plain_name(const Node& entry, std::string_view kind);

/// Reads one [[waivers]] entry and gives it to the displays and buses that it is for.
void add_waiver(Bench& bench, const Node& entry);
Waiver read_waiver(const Node& entry);
/// The rule that the text of `node` names.
Rule read_rule(const Node& node);

}  // namespace psim
