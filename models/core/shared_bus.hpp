#pragma once

#include "core/setup.hpp"

namespace psim {

/// Joins the drivers of a display's shared lines, as its pins describe them.
class SharedBus {
 public:
  explicit SharedBus(const Setup& setup);

  /// What the display sees, probes included, given what the design and all the displays drive.
  /// `design` has the levels that the design gives the `shared` bits, `driven` the bits that it drives at all.
  Levels resolve(Word design, Word driven, Word shared, Drive displays) const;
  /// The connected bits that are pulled up, and only ever driven low.
  Word open_drain() const { return open_drain_; }

 private:
  Word open_drain_ = 0;
  std::vector<Pin> probes_;
};

/// Adds to the wiring the probes that a SharedBus sets.
void connect_probes(Setup& setup);

}  // namespace psim
