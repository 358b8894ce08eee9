#pragma once

#include "hd44780/lcd.hpp"
#include "pcf8576/chip.hpp"
#include "pcf8576/segment_map.hpp"

namespace psim {

/// What a segment display has beside its LcdSettings and I2cSettings.
struct SegmentSettings {
  int segments = 0;
  int backplanes = 0;
  int subaddress = 0;
  /// Other chips share the address, and acknowledge the data for their subaddresses.
  bool cascaded = false;
  /// The drive that the glass is made for; 0 if any will do.
  int multiplex = 0;
  int bias = 0;
  double power_saving_fosc = 0;
  /// Oscillator cycles that storing one byte takes.
  int store_clocks = 0;
  SegmentMap map;

  /// Nothing says which outputs have glass on them.
  bool is_bare() const { return segments == Pcf8576::kSegments && multiplex == 0 && map.empty(); }
};

/// What a segment display should show: digits and lit symbols through its map, or the lit cells of each segment.
struct ExpectedSegments {
  std::optional<std::string> digits;
  std::optional<std::vector<std::string>> symbols;
  std::optional<std::vector<std::int64_t>> cells;
};

/// The keys of SegmentSettings.
Settings segment_settings();
/// Reads `expect.segments`.
void read_expected_segments(Expectation& expect, const Part& display, const SettingNode& node);

}  // namespace psim
