#pragma once

#include "hd44780/glass_checks.hpp"
#include "hd44780/replay.hpp"

namespace psim {

/// What a character module with power was sent, and what it made of it.
struct ModuleRun {
  const Context& context;
  const Font& font;
  std::vector<const Port*> ports;
  const StrobeRecord& record;
  const Port::Counts& counts;
  /// The design drove DB while it read RAM, so it meant to write.
  bool wrote_as_reads = false;
};

/// Finds the mistakes behind the rules that are broken, and tells the ledger what follows from each.
void diagnose(const ModuleRun& run, const GlassFindings& glass);

}  // namespace psim
