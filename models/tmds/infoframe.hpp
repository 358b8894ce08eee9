#pragma once

#include "tmds/packets.hpp"

namespace psim::tmds {

/// Holds an AVI InfoFrame, which came in `span`, to the timing and the picture of `outcome`.
void check_avi(const Avi& avi, Span span, const Outcome& outcome, Ledger& ledger);

}  // namespace psim::tmds
