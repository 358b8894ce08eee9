#pragma once

#include "core/settings.hpp"

namespace psim {

/// The colours in which the glass of an LCD is drawn.
struct Glass {
  Colour background = 0;
  Colour off = 0;
  Colour on = 0;
};

/// What every LCD whose controller has an oscillator of its own has.
struct LcdSettings {
  Glass glass;
  /// The oscillator's rate in this display, if it is not the nominal one.
  std::optional<double> fosc;
  /// The rate at which the sheet gives its times.
  double nominal_fosc = 0;
};

/// The keys of LcdSettings.
Settings lcd_settings();

}  // namespace psim
