// A system of many different blocks behind a video output, as large as is wanted.
#pragma once

#include "system/files.hpp"

namespace psim {

/// What a designer changes in one line of a block in the middle of the design.
enum class Edit { constant, logic, new_signal };

/// Writes large.sv, whose top is `large_top`, and large.toml into `folder`. Each `revision` makes the edit in another
/// way, and revision 0 is the design without it.
void write_large_design(const Path& folder, int blocks, Edit edit, int revision);

}  // namespace psim
