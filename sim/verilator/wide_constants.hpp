#pragma once

#include "system/files.hpp"

namespace psim {

/// The first release of Verilator 5 that is known not to need it.
constexpr int kClearsWideConstants = 20;

/// Verilator 5.006 clears the top of a wide constant at the wrong address, and so overwrites what lies behind the
/// variable. This gives the generated files that have such constants a way of their own.
void mend_wide_constants(const Path& generated);

}  // namespace psim
