#pragma once

#include "core/device.hpp"
#include "dcs/glass.hpp"
#include "dcs/sketch.hpp"

namespace psim::dcs {

/// All that the picture at the end was made from.
struct Scene {
  const Registers& registers;
  const Glass& glass;
  const FrameMemory& memory;
  const Sketches& sketches;
};

/// Holds the outcome's picture to `expect.image`, and says which changes to the design would give that. `otherwise` is
/// added to a finding for which there are none.
void check_picture(const Context& context, const Scene& scene, Time end, const std::string& otherwise,
                   Outcome& outcome);

}  // namespace psim::dcs
