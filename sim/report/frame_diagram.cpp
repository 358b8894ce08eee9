#include <fmt/format.h>

#include "report/diagrams.hpp"
#include "report/svg.hpp"

namespace psim {
namespace {

/// One of the four parts of a line or a frame, in the order in which they come.
struct Band {
  std::string label;
  double start;
  double size;
  bool wrong;
};

std::vector<Band> bands_of(const FrameAxis& axis, double start, std::array<double, 4> sizes) {
  std::vector<Band> bands;
  for (std::size_t i = 0; i < sizes.size(); ++i) {
    const FrameAxis::Band& band = axis.bands[i];
    bands.push_back({fmt::format("{} {}", band.name, band.size), start, sizes[i], band.wrong});
    start += sizes[i];
  }
  return bands;
}

}  // namespace

// The porches of a real frame are too thin to label, so the drawing is not to scale.
std::string frame_diagram(const FrameShape& frame, int pixels_per_clock) {
  const std::vector<Band> across = bands_of(frame.h, 150, {80, 110, 230, 110});
  const std::vector<Band> down = bands_of(frame.v, 62, {24, 28, 130, 24});
  const double left = across[0].start;
  const double top = down[0].start;
  const double right = across[3].start + across[3].size;
  const double bottom = down[3].start + down[3].size;

  Svg svg(right + 8, bottom + 24, "the frame's syncs, porches and active area");
  svg.box(left, top, right - left, bottom - top, "porch");
  svg.box(left, top, across[0].size, bottom - top, "sync");
  svg.box(left, top, right - left, down[0].size, "sync");
  svg.box(across[2].start, down[2].start, across[2].size, down[2].size, "active");
  svg.text(across[2].start + across[2].size / 2, down[2].start + down[2].size / 2 + 4,
           fmt::format("{} × {}", frame.h.bands[2].size * pixels_per_clock, frame.v.bands[2].size), "middle");
  for (const Band& band : across) {
    svg.line(band.start, top - 16, band.start, top, "guide");
    svg.text(band.start + band.size / 2, top - 6, band.label, "middle", band.wrong ? "measured" : "");
  }
  for (const Band& band : down) {
    svg.line(left - 8, band.start, left, band.start, "guide");
    svg.text(left - 10, band.start + band.size / 2 + 4, band.label, "end", band.wrong ? "measured" : "");
  }
  const double h_pulse = frame.h.positive ? 12 : 28;
  const double v_pulse = frame.v.positive ? 12 : 28;
  svg.path(fmt::format("M{} {}H{}V{}H{}V{}H{}", left - 10, 40 - h_pulse, left, h_pulse, across[1].start, 40 - h_pulse,
                       right),
           "trace");
  svg.path(
      fmt::format("M{} {}V{}H{}V{}H{}V{}", 40 - v_pulse, top - 10, top, v_pulse, down[1].start, 40 - v_pulse, bottom),
      "trace");
  svg.text(left - 16, 24, "HSYNC", "end");
  svg.text(0, top - 16, "VSYNC", "start");
  svg.text((left + right) / 2, bottom + 17,
           fmt::format("{} clocks by {} lines; not to scale", frame.h.total, frame.v.total), "middle", "faint");
  return svg.markup();
}

}  // namespace psim
