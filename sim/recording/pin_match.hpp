#pragma once

#include "bench/node.hpp"
#include "core/part.hpp"
#include "recording/vcd_header.hpp"

namespace psim {

/// If the table `pins` lacks one that the part needs, adds all that have a channel of their name or of a usual
/// synonym. An entry that is left empty keeps its pin unconnected. Returns what was added, as "PIN=SIGNAL".
std::vector<std::string> match_pins(const Part& part, Node& pins, const VcdHeader& header, const std::string& file);

}  // namespace psim
