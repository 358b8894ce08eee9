#pragma once

#include "core/settings.hpp"

namespace psim {

/// How a module's glass is bonded to its SSD1306, and how that is supplied.
struct OledSettings {
  int columns = 0;
  int rows = 0;
  /// The column of RAM at the left edge, after A1.
  int first_column = 0;
  /// Its rows go to the two halves of the COM pins in turn.
  bool alternative = true;
  /// It is mounted so that it is upright after A0 and C0.
  bool upside_down = false;
  /// It needs no charge pump.
  bool external_vcc = false;
  double fosc = 0;
  /// From AF to the picture.
  Time on_delay;
};

Settings oled_settings();

}  // namespace psim
