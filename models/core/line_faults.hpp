// The ways in which a group of parallel lines gets miswired, as hypotheses to try on what was captured.
#pragma once

#include <functional>
#include <vector>

#include "core/observer.hpp"

namespace psim {

struct LineFault {
  /// "DB0 and DB1 are swapped", with its remedy.
  Words words;
  /// What arrives when `sent` is sent.
  std::function<Word(Word sent)> apply;
  /// The lines whose level is lost, so that `undo` cannot bring it back.
  Word lost = 0;
  /// What was sent, with 0 on the lost lines.
  std::function<Word(Word received)> undo;
};

/// Each line stuck or inverted, all inverted, each pair swapped, all reversed, the halves exchanged, and all shifted
/// either way. The simpler come first. `names` has the lines from bit 0 up, and `group` is what to call them all.
std::vector<LineFault> line_faults(const std::string& group, const std::vector<std::string>& names);

}  // namespace psim
