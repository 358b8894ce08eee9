// Synthesis tools take a choice among all patterns of 0 and 1 as complete. VHDL wants `others` for U, X and the rest.
#pragma once

#include "vhdl/outline.hpp"

namespace psim {

/// Makes the last alternative of each such case, or selected assignment, the one for `others`.
void complete_cases(const VhdlFile& file, VhdlEdits& edits);

}  // namespace psim
