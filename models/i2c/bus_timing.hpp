#pragma once

#include <array>

#include "core/device.hpp"
#include "i2c/rules.hpp"

namespace psim {

/// Judges the timing of an I2C bus. Clock pulses only count between a START and its STOP.
class I2cTiming {
 public:
  explicit I2cTiming(const Context& context);

  void start(Time time);
  void stop(Time time);
  /// SDA and SCL fell at the same instant where a START was meant.
  void unheld_start(Time time);
  void scl_rose(Time time);
  void scl_fell(Time time);
  /// SDA changed while SCL was low.
  void sda_changed(Time time) { state_.sda_changed = time; }
  /// The same, and it is the master's next bit.
  void next_bit(Time time);
  void reset() { state_ = {}; }
  /// Judges a transfer that is still open at the end of the run. Returns whether the master had given it up.
  bool finish(Time end, bool stretching);
  /// Folds under the rate of SCL the times that would be long enough at the highest rate allowed.
  void blame_rate() const;

 private:
  struct State {
    bool in_transfer = false;
    bool clocked = false;
    int starts = 0;
    std::optional<Time> started;
    std::optional<Time> stopped;
    std::optional<Time> rose;
    std::optional<Time> fell;
    std::optional<Time> sda_changed;
    Time last_edge;
    Time longest_pause;
  };

  void check(Rule rule, std::optional<Time> from, Time to, std::string_view what, std::string_view verb,
             std::string_view rest);
  void check_rate(Span cycle);
  void edge(Time time);

  Context context_;
  /// By the row of their rule.
  std::array<Limit, std::size(kI2cRules)> limits_;
  State state_;
  /// By the row of their rule, the shortest times so far.
  std::array<std::optional<Time>, std::size(kI2cRules)> shortest_;
};

}  // namespace psim
