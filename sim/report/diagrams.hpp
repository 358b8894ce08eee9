#pragma once

#include "report/report.hpp"

namespace psim {

/// The real edges around a capture's finding, with the measured interval and the limit, as SVG.
std::string timing_diagram(const DisplayReport& display, const Capture& capture);

/// The frame with its syncs and porches, as SVG.
std::string frame_diagram(const FrameShape& frame, int pixels_per_clock);

}  // namespace psim
