#pragma once

#include "hd44780/lcd.hpp"

namespace psim {

/// What a character module has beside its LcdSettings.
struct CharacterSettings {
  int columns = 0;
  int rows = 0;
  int controllers = 1;
  /// The RAM address of the first cell of each row of a controller. A row with two is split in the middle.
  std::vector<std::vector<int>> row_addresses;
  std::string rom;
  /// The extremes of the oscillator rate that a module may have.
  double slowest_fosc = 0;
  double fastest_fosc = 0;
  Time execute_time;
  Time clear_time;
  Time reset_time;
  Time read_delay;
  Time read_hold;
  Time address_update;
  /// Function sets that initialisation by instruction starts with.
  int init_repeats = 0;
  /// The ST7066U's 4-bit flow, which relies on one nibble being lost.
  bool loses_init_nibble = false;

  int rows_each() const { return rows / controllers; }
  /// The address that a place of the glass shows when the display is not shifted.
  int address(int row, int column) const {
    const std::vector<int>& starts = row_addresses[row % rows_each()];
    const int piece = columns / static_cast<int>(starts.size());
    return starts[column / piece] + column % piece;
  }
  /// Whether the glass shows the controller's second line.
  bool needs_two_lines() const;
};

/// The rows of `expect.text`.
struct ExpectedText {
  std::vector<std::string> rows;
};

/// The rows of `expect.text`, filled out with spaces to the size of the glass; none if no text is expected.
std::vector<std::u32string> expected_rows(const Part& part, const Expectation& expect);
inline std::vector<std::u32string> expected_rows(const Setup& setup) { return expected_rows(setup.part, setup.expect); }

/// The keys of CharacterSettings.
Settings character_settings();
/// Why the part's settings make no character module; empty if they do.
std::string character_problem(const Part& part);
/// Reads `expect.text`.
void read_expected_text(Expectation& expect, const Part& part, const SettingNode& node);

}  // namespace psim
