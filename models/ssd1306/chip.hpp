#pragma once

#include <array>
#include <cstdint>
#include <optional>

#include "core/time.hpp"

namespace psim {

/// The registers and the RAM of an SSD1306. The registers start as the sheet has them after a reset.
struct Ssd1306 {
  static constexpr int kColumns = 128;
  static constexpr int kPages = 8;
  static constexpr int kPageRows = 8;
  static constexpr int kRows = kPages * kPageRows;

  enum class Addressing { horizontal, vertical, page };

  /// An address counter and its window.
  struct Counter {
    int start = 0;
    int end = 0;
    int at = 0;
  };

  struct Scroll {
    /// Columns at each step: 1 is to the right.
    int across = 1;
    int first_page = 0;
    int last_page = 0;
    int frames = 0;
    /// Rows at each step.
    int up = 0;
  };

  struct Registers {
    bool on = false;
    bool charge_pump = false;
    bool all_lit = false;
    bool inverse = false;
    int contrast = 0x7F;

    Addressing addressing = Addressing::page;
    Counter column{0, kColumns - 1};
    Counter page{0, kPages - 1};
    /// Where page mode starts, and comes back to.
    int page_mode_column = 0;

    bool segments_remapped = false;
    bool scan_reversed = false;
    bool com_alternative = true;
    bool com_halves_swapped = false;
    int multiplex = kRows;
    int offset = 0;
    int start_line = 0;

    int divider = 1;
    /// Phases 1 and 2 of a row together.
    int precharge_clocks = 4;

    std::optional<Scroll> scroll;
    bool scrolling = false;
    int fixed_rows = 0;
    int scrolling_rows = kRows;
    /// How far the scroll area has moved up.
    int scrolled_rows = 0;
  };

  /// What is known of one byte of RAM.
  enum class Content : std::uint8_t { unwritten, written, scrolled };
  struct Cell {
    std::uint8_t value = 0;
    Content content = Content::unwritten;
  };

  /// The cell that the next data goes to.
  Cell& next_cell();
  /// Moves the pointer on after data. Returns whether it came back to its start: of the page, in page mode.
  bool step();
  /// The time of one frame.
  Time frame(double fosc) const;
  /// Makes so many steps of the scroll that is set up.
  void scroll(std::int64_t steps);
  /// The row of RAM that a COM pin shows; nothing if the pin is not scanned.
  std::optional<int> row_on(int com_pin) const;
  /// The pin of the nth row output, under these two bits of command DA.
  static int com_pin(int output, bool alternative, bool halves_swapped);

  Registers registers;
  /// By page and SEG pin.
  std::array<std::array<Cell, kColumns>, kPages> ram{};
};

}  // namespace psim
