// Synthesis tools take a choice among all patterns of 0 and 1 as complete. VHDL wants `others` for U, X and the rest.
#pragma once

#include "vhdl/outline.hpp"

namespace psim {

/// The bits of '1', "0101" or x"5"; empty for any other word.
std::string bits_of_literal(const std::string& word);

/// Makes the last alternative of each such case, or selected assignment, the one for `others`.
void complete_cases(const VhdlFile& file, VhdlEdits& edits);

}  // namespace psim
