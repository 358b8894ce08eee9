// Variables with both = and <= that the repair mixed-assignment does not reach.
#pragma once

#include "hdl/design.hpp"
#include "hdl/diagnostics.hpp"

namespace psim {

/// A warning for each variable of Verilator's BLKANDNBLK messages whose = may be lost. There is none where logic
/// without a clock drives some bits of a variable, and registers the others.
std::vector<std::string> doubt_mixed_writes(const HdlDesign& design, const std::vector<Diagnostic>& messages,
                                            int release);

}  // namespace psim
