#pragma once

#include "lvds/mapping.hpp"

namespace psim {

/// Looks for the syncs and DE in the last `words` received. The cause is empty if they are in their place, or nowhere.
/// With `by_de`, the slot of DE has lines of its own, so only syncs that no picture could mimic count.
Explanation explain_lvds_syncs(const std::vector<RawPixel>& words, int lanes, bool by_de);

}  // namespace psim
