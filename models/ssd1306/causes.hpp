#pragma once

#include "ssd1306/glass.hpp"
#include "ssd1306/history.hpp"

namespace psim {

/// The SH1106 has 132 columns of RAM, and its usual glass starts at this one.
constexpr int kSh1106Column = 2;

/// Names the usual mistakes from the state at the end of a run.
struct OledCauses {
  const OledSettings& glass;
  const Ssd1306& chip;
  const OledHistory& history;
  bool on_i2c = false;

  /// Why the glass is dark, given that it is.
  Words why_dark() const;
  /// How the COM configuration does not suit the glass, if it does not.
  std::optional<Words> wrong_com_pins() const;
  /// A mistake in the addressing that leaves RAM unwritten, or the picture out of place.
  std::optional<Words> wrong_addressing() const;
  /// The multiplex ratio, if it puts other rows on the glass than the first of the RAM.
  std::optional<Words> wrong_multiplex() const;
  /// How the picture is turned, if it is not upright.
  std::optional<Words> wrong_way_round() const;
  /// The setting without which the glass would show `expected`, if there is one.
  std::optional<Words> setting_against(const Image& expected) const;
  /// That parameters were sent as data, if they were.
  std::optional<Words> parameters_as_data() const;
};

}  // namespace psim
