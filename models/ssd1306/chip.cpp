#include "ssd1306/chip.hpp"

#include <algorithm>

namespace psim {
namespace {

/// Returns whether it came back to `start`.
bool count_on(Ssd1306::Counter& counter, int start, int size) {
  const bool wraps = counter.at == counter.end;
  counter.at = wraps ? start : (counter.at + 1) % size;
  return wraps;
}

}  // namespace

// Section 10.1.8: the remap acts when data is written.
Ssd1306::Cell& Ssd1306::next_cell() {
  const int column = registers.column.at;
  return ram[registers.page.at][registers.segments_remapped ? kColumns - 1 - column : column];
}

bool Ssd1306::step() {
  Counter& column = registers.column;
  Counter& page = registers.page;
  switch (registers.addressing) {
    case Addressing::horizontal: return count_on(column, column.start, kColumns) && count_on(page, page.start, kPages);
    case Addressing::vertical: return count_on(page, page.start, kPages) && count_on(column, column.start, kColumns);
    case Addressing::page: break;
  }
  return count_on(column, registers.page_mode_column, kColumns);
}

// Section 8.3.
Time Ssd1306::frame(double fosc) const {
  constexpr int kDriveClocks = 50;
  const int clocks = registers.divider * (registers.precharge_clocks + kDriveClocks) * registers.multiplex;
  return std::max(1_ps, Time::rounded(clocks * kPicosecondsPerSecond / fosc));
}

// Figure 10-7 has the right at the higher SEG pins, with no remap. It is taken to be at the higher column addresses.
void Ssd1306::scroll(std::int64_t steps) {
  if (steps <= 0) return;
  const Scroll& setup = *registers.scroll;
  const int shift = static_cast<int>(steps % kColumns) * setup.across * (registers.segments_remapped ? -1 : 1);
  for (int page = setup.first_page; page <= setup.last_page; ++page) {
    std::rotate(ram[page].begin(), ram[page].begin() + (kColumns - shift) % kColumns, ram[page].end());
    for (Cell& cell : ram[page]) {
      if (cell.content == Content::written) cell.content = Content::scrolled;
    }
  }
  if (registers.scrolling_rows > 0)
    registers.scrolled_rows = static_cast<int>((registers.scrolled_rows + steps * setup.up) % registers.scrolling_rows);
}

// Table 10-3.
int Ssd1306::com_pin(int output, bool alternative, bool halves_swapped) {
  constexpr int kHalf = kRows / 2;
  const int pin = alternative ? output / 2 + output % 2 * kHalf : output;
  return halves_swapped ? (pin + kHalf) % kRows : pin;
}

// Tables 10-1 and 10-2.
std::optional<int> Ssd1306::row_on(int pin) const {
  const Registers& r = registers;
  int output = 0;
  while (com_pin(output, r.com_alternative, r.com_halves_swapped) != pin) ++output;
  int row = ((r.scan_reversed ? r.multiplex - 1 - output : output) + r.offset + kRows) % kRows;
  if (row >= r.multiplex) return std::nullopt;
  if (row >= r.fixed_rows && row < r.fixed_rows + r.scrolling_rows)
    row = r.fixed_rows + (row - r.fixed_rows + r.scrolled_rows) % r.scrolling_rows;
  return (row + r.start_line) % kRows;
}

}  // namespace psim
