#pragma once

namespace psim {

/// What a reader of waveforms has come to.
enum class WaveEvent {
  /// A signal took a value: see the reader's slot() and value().
  change,
  /// Its time() has moved on.
  time,
  /// Nothing was recorded from time() until the next change.
  gap,
  end,
};

}  // namespace psim
