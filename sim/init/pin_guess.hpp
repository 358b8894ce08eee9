#pragma once

#include "bench/ports.hpp"
#include "core/family.hpp"
#include "hdl/hdl_scan.hpp"

namespace psim {

/// A display that a design's ports suggest, with the family that found it.
struct FoundDisplay {
  const Family* family;
  DisplayGuess guess;
};

/// The displays that some ports suggest: at most one of each family.
std::vector<FoundDisplay> displays_among(std::vector<OfferedPort> left);

/// The same for a design, or only one for `part`. Where a port's name says nothing, what it is wired to in `top` may;
/// and where no port will do, the nets of `top` may.
std::vector<FoundDisplay> guess_pins(const DesignPorts& ports, const HdlUnit& top, const std::optional<Part>& part);

}  // namespace psim
