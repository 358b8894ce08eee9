#pragma once

#include "bench/pin_expression.hpp"
#include "core/quantity.hpp"
#include "recording/tokenizer.hpp"

namespace psim {

/// One variable of a waveform file.
struct Signal {
  std::size_t scope = 0;
  std::string name;
  int width = 1;
  /// The declared indices; [width - 1:0] if there are none.
  Select range;
  /// False for reals, strings and types that are unknown.
  bool is_logic = true;
  /// Signals with the same identifier code share a slot.
  std::size_t slot = 0;
};

/// The declarations of a VCD file, or the channels of a capture.
struct VcdHeader {
  static constexpr int kWidestSignal = 1 << 20;
  static constexpr int kDeepestScope = 1000;
  static constexpr std::size_t kLongestName = 16384;
  static constexpr std::size_t kMostSignals = 4'000'000;

  struct Scope {
    std::size_t parent = 0;
    std::string name;
  };

  /// Scope 0 is the root.
  std::vector<Scope> scopes{1};
  std::vector<Signal> signals;
  /// The identifier code of each slot.
  std::vector<std::string> codes;
  /// Picoseconds in a tick.
  std::optional<Ratio> timescale;
  /// From a logic analyser's comment.
  std::optional<Time> sample_period;
  /// What the user should know of how a capture was read.
  std::vector<std::string> notes;
  /// The first word of the body, if the header had no proper end.
  std::string first_word;

  std::vector<std::string> scope_names(const Signal& signal) const;
  /// "top.lcd.e", without the range.
  std::string path(const Signal& signal) const;
};

VcdHeader read_vcd_header(Tokenizer& words);

}  // namespace psim
