#include "dcs/geometry.hpp"

#include <fmt/format.h>

namespace psim::dcs {

Rect window_of(const Rect& area, unsigned access) {
  Rect window;
  if (area.empty()) return window;
  window.include(address_of(area.first, access));
  window.include(address_of(area.last, access));
  return window;
}

std::string window_text(const Rect& window) {
  return fmt::format("columns {} to {}, rows {} to {}", window.first.x, window.last.x, window.first.y, window.last.y);
}

}  // namespace psim::dcs
