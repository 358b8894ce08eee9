#pragma once

#include <map>

#include "bus/connection.hpp"
#include "verilator/elaborate.hpp"

namespace psim {

/// One bit of a pin that a display may drive too.
struct SharedBit {
  /// Its place in the display's word.
  int shift = 0;
  /// Displays on one wire see each other. Bit `wire` of the drive port is its value, and of the upper half its enable.
  int wire = 0;
  /// The design has no way to release it, so on an open-drain bus its high level counts as released.
  bool always_driven = false;
  /// The spare bit of the display's word that says whether the design drives it.
  int driven_at = 0;
};

/// The Verilog around a design. It packs each display's pins into a word, and gives shared wires their second driver.
struct Wrapper {
  static constexpr int kMostWires = 32;
  /// The scopes of a trace above the design's own signals: TOP, the wrapper, the board and the design's instance.
  static constexpr std::size_t kScopes = 4;

  std::string verilog;
  /// The macros that the harness is compiled with.
  std::string bindings;
  /// The design's port behind each input of the wrapper.
  std::vector<std::size_t> inputs;
  /// The bits of the design's inputs that a split pin or a bus drives.
  std::vector<std::pair<std::size_t, int>> taken_bits;
  std::vector<std::vector<SharedBit>> shared;
  /// For each display, the pins that are a constant 0.
  std::vector<Word> tied_low;
  /// The bench's line behind each line of the Verilog that names a signal.
  std::map<int, PinSpec> pins_by_line;
  /// The ports of each bus of the bench.
  std::vector<bus::Connection> buses;
};

/// The `widths` port has 16 bits for each pin of each display, in the bench's order.
Wrapper make_wrapper(const Bench& bench, const Elaborated& design);

/// The macros that tell the harness which clocks to expect. They make it faster, but are no part of the cache's key.
std::string clock_hints(const Bench& bench, const Elaborated& design);

}  // namespace psim
