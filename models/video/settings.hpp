#pragma once

#include "core/settings.hpp"
#include "video/modes.hpp"

namespace psim {

/// What a part does with HSYNC and VSYNC.
enum class SyncUse {
  needed,
  /// If neither pulses, the timing comes from DE alone.
  optional,
  /// The timing always comes from DE alone.
  ignored,
  /// The same, and the syncs must be high.
  high,
};

/// What a part with lines and frames is held to.
struct VideoSettings {
  std::optional<VideoMode> mode;
  /// A monitor judges sync polarity and blanking; a panel ignores both.
  bool monitor = false;
  /// Figures without a limit must stay what they first were.
  bool steady = false;
  /// Pixels in each clock: 1 or 2.
  int ports = 1;
  /// The depth of a panel's colours; 0 takes whatever is wired.
  int colour_bits = 0;
  bool sample_on_rising = true;
  /// The display really samples with its clock pin. Otherwise the pin may only be there to count pixels by.
  bool sample_edge_given = false;
  /// The fewest clocks in a line, and lines in a frame, that are taken for a picture.
  int smallest_raster = 8;
  /// The rate at which to count pixels when there is no clock pin.
  std::optional<double> pixel_clock;
  SyncUse syncs = SyncUse::needed;
  /// The whole lines without DE that mark a frame when the timing comes from DE alone. No sheet gives it.
  int frame_gap = 2;

  bool always_by_de() const { return syncs == SyncUse::ignored || syncs == SyncUse::high; }
};

/// The keys of every part with lines and frames.
Settings screen_settings();
/// The keys of the inputs of panels, which may have two ports, or take their timing from DE alone.
Settings panel_settings();
/// The keys that only a parallel input has.
Settings parallel_settings();

}  // namespace psim
