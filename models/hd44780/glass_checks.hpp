#pragma once

#include "hd44780/whereabouts.hpp"

namespace psim {

/// What the checks of the glass learnt of the cause, for when no better one is found.
struct GlassFindings {
  /// Where the text of the first wrong row that can be traced has gone.
  std::optional<Words> whereabouts;
  /// The glass would be blank with its lamp on too.
  bool blank = false;
  bool dropped_characters = false;
};

/// Holds the glass to rows that are as large as it is.
Agreement compare_text(const CharacterGlass& glass, const TextRows& wanted);

/// Judges `expect.text`, `run.blank`, `run.flicker` and `run.unwritten`. `unlit` says why the lamp is off, if it is.
GlassFindings check_glass(const ModuleState& state, const std::optional<Words>& unlit);

}  // namespace psim
