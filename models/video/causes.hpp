// The mistakes that break many video rules at once, as hypotheses to try on what a run saw.
#pragma once

#include "video/glitch_checks.hpp"
#include "video/timing_survey.hpp"

namespace psim {

/// What the lines that came from DE alone were like.
struct DeHistory {
  /// The most clocks for which DE was high in a line, and the most blank lines in a row.
  int longest_pulse = 0;
  int longest_pause = 0;
  int pause = 0;

  void add(const Line& line) {
    pause = line.active() ? 0 : pause + 1;
    longest_pause = std::max(longest_pause, pause);
    longest_pulse = std::max(longest_pulse, line.de_clocks);
  }
};

/// What the hypotheses are tried on.
struct VideoEvidence {
  const Context& context;
  const TimingSurvey& survey;
  /// The last whole frame. It has no rows if there was none.
  const Frame& last;
  /// All 0 for an input whose control signals have no pins of their own.
  EdgeCounts pins;
  /// The edges of VSYNC that were latched since the lines began.
  std::int64_t vsync_edges = 0;
  /// Null unless the timing came from DE alone.
  const DeHistory* de = nullptr;
};

/// `leaders`, then every rule that means nothing once the syncs or DE are misread.
std::vector<Rule> with_sync_consequences(std::vector<Rule> leaders = {});

/// Blames the first mistake in the syncs, DE or the choice of mode that fits, and lets runts and garbage lead.
void blame_syncs(const VideoEvidence& evidence);

}  // namespace psim
