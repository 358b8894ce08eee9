#pragma once

#include "hdl/design.hpp"
#include "hdl/diagnostics.hpp"

namespace psim {

/// The bits of an output of the top that nothing ever drives, by their distance from its right end.
///
/// Verilator makes them 0. Its UNDRIVEN `messages` say which bits of which nets have no driver in the elaborated
/// design, and those are followed to the port through plain assignments and the ports of instances. What is not
/// certain, such as a path through a generate block, counts as driven.
std::vector<int> undriven_bits(const HdlDesign& design, const std::string& top, const std::string& port, int width,
                               const std::vector<Diagnostic>& messages);

}  // namespace psim
