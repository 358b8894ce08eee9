#include "video/modes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/units.hpp"

namespace psim {
namespace {

double apart(double have, double want) { return have > 0 ? std::abs(have - want) / want : 0; }

template <class Distance>
const VideoMode& nearest_by(const Distance& distance) {
  return *std::min_element(standard_modes().begin(), standard_modes().end(),
                           [&](const VideoMode& a, const VideoMode& b) { return distance(a) < distance(b); });
}

}  // namespace

const std::vector<VideoMode>& standard_modes() {
  static const std::vector<VideoMode> modes = {
#include "video/modes.def"
  };
  return modes;
}

const VideoMode* find_mode(std::string_view name) {
  for (const VideoMode& mode : standard_modes()) {
    if (mode.name == name) return &mode;
  }
  return nullptr;
}

std::vector<std::string> mode_names() {
  std::vector<std::string> names;
  for (const VideoMode& mode : standard_modes()) names.push_back(mode.name);
  return names;
}

std::string mode_figures(const VideoMode& mode) {
  const auto axis = [](const Axis& a) {
    return fmt::format("{}/{}/{}/{} {}", a.active, a.front_porch, a.sync, a.back_porch, a.positive ? '+' : '-');
  };
  return fmt::format("{}, H {}, V {}", format_hertz(mode.clock_hz), axis(mode.h), axis(mode.v));
}

const VideoMode& nearest_mode(const VideoMode& measured) {
  // The counters say more about what the designer meant than the clock does.
  return nearest_by([&](const VideoMode& mode) {
    return 4 * (apart(measured.h.active, mode.h.active) + apart(measured.v.active, mode.v.active)) +
           2 * (apart(measured.h.total(), mode.h.total()) + apart(measured.v.total(), mode.v.total())) +
           apart(measured.clock_hz, mode.clock_hz) / 8;
  });
}

const VideoMode& nearest_mode_in_time(const VideoMode& measured) {
  return nearest_by([&](const VideoMode& mode) {
    const double scale = static_cast<double>(mode.h.total()) / measured.h.total();
    return 4 * (apart(measured.v.active, mode.v.active) + apart(measured.v.total(), mode.v.total())) +
           (apart(measured.clock_hz * scale, mode.clock_hz) + apart(measured.h.active * scale, mode.h.active) +
            apart(measured.h.sync * scale, mode.h.sync)) /
               8;
  });
}

bool is_near(const VideoMode& measured, const VideoMode& mode, bool by_time) {
  constexpr double kCounts = 0.05;
  constexpr double kRates = 0.1;
  if (measured.h.active == mode.h.active && measured.v.active == mode.v.active) return true;
  if (measured.h.total() == 0 || std::abs(measured.v.total() - mode.v.total()) > kCounts * mode.v.total()) return false;
  return apart(measured.h.total(), mode.h.total()) <= kCounts ||
         (by_time && apart(measured.clock_hz / measured.h.total(), mode.clock_hz / mode.h.total()) <= kRates);
}

}  // namespace psim
