#pragma once

#include <array>

#include "core/settings.hpp"
#include "dcs/geometry.hpp"

namespace psim::dcs {

enum class Chip { st7789, ili9341 };

/// A module: its controller, and how its glass is joined to that.
struct ModuleSettings {
  std::optional<Chip> chip;
  /// The glass in pixels, and the first column and row of the memory that it shows.
  Point size{kMemoryColumns, kMemoryRows};
  Point offset;
  /// The glass shows the memory's columns from right to left, or its rows from the bottom up.
  bool mirror_x = false;
  bool mirror_y = false;
  /// It shows a negative until INVON.
  bool inverted = false;
  /// Its filters are in the order blue, green, red.
  bool bgr = false;
  /// What RDID1 to RDID3 answer.
  std::array<std::uint8_t, 3> id{};
  /// The chip ignores a shorter pulse of the reset pin.
  Time reset_filter;

  /// The part of the memory that the glass shows.
  Rect area() const { return {offset, offset + size - Point{1, 1}}; }
};

Settings module_settings();
/// Why the settings do not make a module; empty if they do.
std::string module_problem(const Part& part);

}  // namespace psim::dcs
