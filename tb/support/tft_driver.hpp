// An 8080 master for colour panels, as their sheets draw it. It shares nothing with the RTL or the models.
#pragma once

#include "support/drivers.hpp"

namespace psim::test {

using Bytes = std::vector<int>;

/// Its timing suits both chips, for reads of the memory too.
class TftDriver {
 public:
  /// A pin's level from a time on.
  struct Edge {
    Ps after;
    std::string pin;
    std::uint64_t level;
  };

  /// It has every pin of the bus, with `width` lines of data, and starts after 120 ms.
  explicit TftDriver(const std::string& part = "st7789-240x320", const std::string& options = "", int width = 8);

  /// One strobe. A write returns at its rising edge, and the next one's comes kCycle later.
  void write(bool dc, int value);
  int read();
  static constexpr Ps kCycle = 200ns;

  void command(int code, const Bytes& parameters = {});
  /// A command, its dummy read, and so many reads.
  Bytes ask(int code, int count);
  /// Sends a command so that its rising edge comes `gap` from now.
  void command_after(Ps gap, int code);
  void reset(Ps width);
  /// Makes edges at times from now, in the order of their times.
  void play(std::vector<Edge> edges);

  /// Wakes the chip and switches it on, with 16-bit pixels and the true colours of its usual module.
  void init();
  /// CASET, RASET and RAMWR.
  void window(int left, int top, int columns, int rows);
  /// A window and its pixels of 16 bits, high byte first. `colour` counts from the window's corner.
  void draw(int left, int top, int columns, int rows, const std::function<int(int x, int y)>& colour);
  Result finish();

  panelsim::Display display;
  std::vector<std::string> log;

 private:
  bool is_st7789_;
  int width_;
};

/// test_colour() in 5, 6 and 5 bits.
int test_565(int x, int y);

}  // namespace psim::test
