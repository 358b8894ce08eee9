#pragma once

#include <array>

#include "recording/vcd_reader.hpp"

namespace psim {

struct DiffOptions {
  /// Wildcard patterns for any tail of a signal's path. With none to include, all are.
  std::vector<std::string> include;
  std::vector<std::string> exclude;
  /// The scope of each file under which to compare, where the two name their top scopes differently.
  std::array<std::string, 2> scopes;
  /// The window, in the time of the first file.
  Time from;
  Time until = Time::never();
  Time tolerance;
  /// How much later everything happens in the second file.
  Time shift;
  /// An X on either side matches anything.
  bool mask_x = false;
  std::optional<Ratio> timescale;
  /// Without it, a signal may be left alone after its first difference, and its count of edges is then too low.
  bool count_edges = true;
};

/// The first edge of a signal that has no counterpart in the other file.
struct SignalDifference {
  std::string name;
  Time time;
  /// The signal's value in each file just after that edge.
  std::array<std::string, 2> values;
  std::int64_t edges = 0;
};

struct WaveDiff {
  std::size_t compared = 0;
  /// The earliest first.
  std::vector<SignalDifference> differences;
  /// Signals that only one file has, or that differ in width, as sentences.
  std::vector<std::string> mismatches;
  std::vector<std::string> warnings;

  bool same() const { return differences.empty() && mismatches.empty(); }
};

/// Compares two waveform files edge by edge, to the picosecond, as streams.
WaveDiff compare_waveforms(const Path& first, const Path& second, const DiffOptions& options);

}  // namespace psim
