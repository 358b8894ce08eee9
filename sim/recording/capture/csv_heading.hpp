#pragma once

#include <map>

#include "recording/capture/cell.hpp"
#include "recording/capture/text_lines.hpp"

namespace psim {

/// The column that says when a row was sampled.
struct TimeColumn {
  enum class Kind {
    time,
    /// Sample numbers.
    count,
    /// SignalTap's, which has a unit even when it only counts.
    nominal,
  };

  std::size_t index = 0;
  Kind kind = Kind::time;
  /// In picoseconds.
  std::optional<Ratio> unit;
};

/// All that an exported table says above its first row of values.
struct CsvHeading {
  /// A bus of SignalTap's.
  struct Group {
    /// The most significant first.
    std::vector<std::string> members;
    std::optional<Radix> radix;
  };

  char separator = ',';
  std::vector<std::string> titles;
  std::optional<TimeColumn> time;
  /// The ILA's row of them; empty if there is none.
  std::vector<std::string> radixes;
  std::map<std::string, Group> groups;
  /// From a comment, in picoseconds.
  std::optional<Ratio> sample_period;
  bool from_sigrok = false;

  /// The column with this title, in any letter case.
  std::optional<std::size_t> column(std::string_view title) const;
};

/// Reads up to the first row of values, which is left in `line`.
CsvHeading read_csv_heading(TextLines& lines, TextLines::Line& line);

/// The line is a remark, or has nothing but separators.
bool is_csv_remark(std::string_view line);

}  // namespace psim
