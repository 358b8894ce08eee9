#pragma once

#include "lvds/mapping.hpp"

namespace psim {

/// Looks for the syncs and DE in the last `words` received. The cause is empty if they are in their place, or nowhere.
Explanation explain_lvds_syncs(const std::vector<RawPixel>& words, int lanes);

}  // namespace psim
