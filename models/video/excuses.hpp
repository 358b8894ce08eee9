#pragma once

#include "core/device.hpp"

namespace psim {

/// Says why each rule of a screen that the run has not exercised was not. `frames` is how many were whole.
void excuse_video_rules(const Context& context, bool has_de, bool has_colours, int frames);

}  // namespace psim
