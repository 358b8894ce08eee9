// The mistakes that may lie between a character driver and its module, each with the way to undo it.
#pragma once

#include "hd44780/replay.hpp"

namespace psim {

struct BusHypothesis {
  /// What the strobes themselves say for it, apart from the result of undoing it.
  enum class Evidence {
    /// Nothing: undoing it changes the characters, and may mend one or two by chance.
    none,
    /// Undoing it only changes how the strobes are grouped, or where they go.
    structure,
    /// A line never moves.
    still_line,
  };

  Words words;
  Evidence evidence = Evidence::none;
  /// Turns what was captured into what was meant.
  std::function<void(PortStrobes&)> undo;
};

/// Those that `strobes` do not rule out, the likelier first. They refer to `setup` and `font`.
std::vector<BusHypothesis> bus_hypotheses(const Setup& setup, const Font& font, const PortStrobes& strobes);

/// Another kind of glass that a driver may have been written for.
struct GlassHypothesis {
  Words words;
  Part part;
};

/// The other glasses with as many rows as this part's.
std::vector<GlassHypothesis> glass_hypotheses(const Part& part);

}  // namespace psim
