#pragma once

#include <bitset>
#include <cstdint>
#include <optional>

#include "core/observer.hpp"

namespace psim {

/// What a run's traffic has shown, for naming causes.
struct OledHistory {
  /// The bytes that came with D/C low, parameters included.
  std::bitset<256> sent;
  std::int64_t commands = 0;
  std::int64_t unknown_commands = 0;
  std::int64_t data_bytes = 0;
  /// The first command that was followed by data where its parameter should be.
  std::optional<std::uint8_t> parameter_as_data;
  /// The most bytes that ran on after a wrap in page mode.
  int page_overrun = 0;
  /// Data was written in page mode from the SH1106's first visible column.
  bool wrote_from_sh1106_column = false;
  /// When the display was last switched on, and off; and when the RAM last changed.
  std::optional<Time> switched_on;
  std::optional<Time> switched_off;
  std::optional<Time> last_change;
  /// A reset, and not a command, switched it off.
  bool off_by_reset = false;
  /// The reset pin is low.
  bool in_reset = false;
  /// The RAM may have been written unseen.
  bool ram_unknown = false;
};

}  // namespace psim
