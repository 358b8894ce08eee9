#pragma once

#include "recording/vcd_header.hpp"

namespace psim {

// What one cell of an exported table may say.

/// In picoseconds.
constexpr Wide kWideSecond = 1'000'000'000'000;

enum class Radix { binary = 2, octal = 8, decimal = 10, hex = 16 };

/// "HEX", "Bin", "unsigned decimal" and the like.
std::optional<Radix> radix_named(std::string_view name);
/// The value as `width` four-state letters. Null if it is no number of that radix, or does not fit.
std::optional<std::string> cell_bits(std::string_view cell, Radix radix, int width);
/// The letter for the level of one line; 0 if the cell is none.
char cell_level(std::string_view cell);
/// The radix that a 0x or 0b gives the cell. "0b" alone is a hexadecimal number.
std::optional<Radix> radix_prefix(std::string_view cell);
std::optional<std::size_t> whole_cell(std::string_view cell);

/// A time as it is written.
struct CellTime {
  /// So many of `count` make one unit.
  static constexpr Wide kOne = 1'000'000'000'000'000;

  Wide count = 0;
  /// The cell has its own unit, or is a date; `count` is then of seconds.
  bool in_seconds = false;
};

/// "-1.5e-6", "0,25", "40 us" or "2024-05-01T12:00:00.000000125+02:00", to 15 decimals.
std::optional<CellTime> cell_time(std::string_view cell);
/// The picoseconds in "us", "µs" or "microseconds".
std::optional<Ratio> time_unit_named(std::string_view name);
/// The period, in picoseconds, of "24 MHz" or "500000".
std::optional<Ratio> period_of_rate(std::string_view rate);

/// The channel of a title such as "db[7:0]", "db[7..0]" or "db[4]". With `width`, a range must be that wide to be one.
Signal channel_named(const std::string& title, std::optional<int> width = {});

}  // namespace psim
