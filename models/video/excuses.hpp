#pragma once

#include "core/device.hpp"

namespace psim {

/// What an input had, and how much it saw.
struct VideoRun {
  bool has_de = false;
  bool has_colours = false;
  /// The timing came from DE alone.
  bool by_de = false;
  int frames = 0;
};

/// Says why each rule of a screen that the run has not exercised was not. `frames` is how many were whole.
void excuse_video_rules(const Context& context, const VideoRun& run);

}  // namespace psim
