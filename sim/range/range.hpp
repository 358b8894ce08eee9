// Finds the values of a key for which a bench passes.
#pragma once

#include "range/search.hpp"

namespace psim {

struct RangeOptions {
  Path bench;
  std::string key;
  std::optional<std::string> from;
  std::optional<std::string> to;
  /// Keys that move in proportion to `key`.
  std::vector<std::string> companions;
  /// The "KEY=VALUE" of each --set.
  std::vector<std::string> assignments;
  Path out;
  int jobs = 1;
  bool strict = false;
};

/// The folders, under the output folder, with the reports of the runs beyond the lower and the upper end.
inline const std::array<std::string, 2> kEndFolders{"below", "above"};
/// And that with the report of a start that did not pass.
inline const std::string kStartFolder = "start";

struct RangeResult {
  std::string subject;
  std::string key;
  Axis axis;
  std::optional<double> own;
  FoundRange found;
  std::vector<std::string> notes;

  Verdict verdict() const { return found.start.verdict; }
  std::string spell(double value) const { return spell_amount(axis.kind, value); }
};

/// Runs the search, and leaves the reports of the runs that end it. `progress` gets a line for each run.
RangeResult find_range(const RangeOptions& options, const std::function<void(const std::string&)>& progress);

}  // namespace psim
