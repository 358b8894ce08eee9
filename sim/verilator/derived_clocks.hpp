// Verilator drops the logic of a PLL's output that nothing uses, but keeps the call that asks for its clock.
#pragma once

#include "verilator/generated_code.hpp"

namespace psim {

inline constexpr const char* kAllDerivedClocks = "~0U";

/// C++ for the mask of the bits of the wrapper's port `derived` that the code reads, once the model `vlSelf` has been
/// evaluated. It is kAllDerivedClocks unless every read is of one bit whose index never changes.
std::string derived_clocks_read(const GeneratedCode& code);

}  // namespace psim
