#pragma once

#include <string>
#include <vector>

namespace psim {

/// One direction of a video timing, in clocks or in lines.
struct Axis {
  int active = 0;
  int front_porch = 0;
  int sync = 0;
  int back_porch = 0;
  bool positive = false;

  int total() const { return active + front_porch + sync + back_porch; }
  bool operator==(const Axis&) const = default;
};

struct VideoMode {
  /// "1024x768@60".
  std::string name;
  double clock_hz = 0;
  Axis h;
  Axis v;
  std::string source;
};

/// The progressive VESA DMT modes and the common CTA-861 ones.
const std::vector<VideoMode>& standard_modes();
const VideoMode* find_mode(std::string_view name);
std::vector<std::string> mode_names();
/// "65 MHz, H 1024/24/136/160 -, V 768/3/6/29 -".
std::string mode_figures(const VideoMode& mode);

/// The standard mode most like a measured timing. An active size of 0 is unknown.
const VideoMode& nearest_mode(const VideoMode& measured);
/// The same for a timing whose pixels may have been counted at the wrong rate.
const VideoMode& nearest_mode_in_time(const VideoMode& measured);

/// Whether `mode` is like enough to be called the nearest. `by_time` if the pixels may have been miscounted.
bool is_near(const VideoMode& measured, const VideoMode& mode, bool by_time);

}  // namespace psim
