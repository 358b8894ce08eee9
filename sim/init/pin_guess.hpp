#pragma once

#include "core/family.hpp"
#include "hdl/hdl_scan.hpp"
#include "verilator/ports.hpp"

namespace psim {

/// A display that a design's ports suggest, with the family that found it.
struct FoundDisplay {
  const Family* family;
  DisplayGuess guess;
};

/// The displays that the ports suggest: at most one of each family, or only one for `part`. Where a port's
/// name says nothing, what it is wired to in `top` may.
std::vector<FoundDisplay> guess_pins(const DesignPorts& ports, const HdlUnit& top, const std::optional<Part>& part);

}  // namespace psim
