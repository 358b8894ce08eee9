// VHDL wants both operands of `and`, `or` and `xor` to have one length. Cores that are built with Quartus do not keep
// to it.
#pragma once

#include "vhdl/doubts.hpp"

namespace psim {

/// Puts zeros in front of a literal that is shorter than the vector before the operator. Returns a doubt for each.
std::vector<Doubt> extend_short_literals(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits);

}  // namespace psim
