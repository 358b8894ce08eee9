#pragma once

#include "spi/reset_pin.hpp"
#include "ssd1306/glass_watch.hpp"

namespace psim {

/// An SSD1306 with its glass and its reset pin, whichever link brings its bytes.
class OledModule {
 public:
  OledModule(const Context& context, bool on_i2c);

  void power_up(std::optional<Time> time);
  void power_down();
  /// The first levels of the pins.
  void begin(Time time, Levels levels, bool after_gap);
  /// Any later levels. Returns whether a reset has just ended.
  bool see(Time time, Levels levels);

  bool in_reset() const { return history_.in_reset; }
  /// Judges ssd1306.wait for traffic in this span. Returns whether the chip hears it.
  bool hears(Span span);
  /// Takes a byte that it hears. Returns what the byte means, for the log.
  std::string command(Span span, std::uint8_t value);
  std::string data(Span span, std::uint8_t value);
  /// What a read gives.
  std::uint8_t status() const;

  /// The glass at `now`, as far as it has scrolled by then.
  Still still(Time now) const;
  LastChange last_change(Time now) const;

  /// When the picture will have appeared, or waiting for one is no use.
  Time wanted_end() const;
  /// Judges the glass, and adds the picture and the measured values.
  void finish(Time end, Outcome& outcome);

 private:
  void reset(Time time);
  void note_first_byte(bool opens_set_up);
  /// The time of one step, if the picture is scrolling.
  std::optional<Time> scroll_step() const;
  void catch_up(Time time);
  void look(Time time);
  void check_data(Span span, bool replaces);

  Context context_;
  const OledSettings& glass_;
  bool on_i2c_;
  ResetPin reset_pin_;
  Limit reset_wait_;
  OledWatch watch_;
  Ssd1306 chip_;
  OledHistory history_;

  bool powered_ = false;
  std::optional<Time> powered_at_;
  /// The registers are known: there has been a power-on or a reset, or they have been assumed.
  bool registers_known_ = false;
  /// The end of a reset, until the first byte after it.
  std::optional<Time> released_;
  /// The command that is still short of parameters.
  std::vector<std::uint8_t> pending_;
  /// The bytes since page mode wrapped, if it has since the pointer was set.
  std::optional<int> overrun_;
  bool newly_addressed_ = true;
  /// The bytes of RAM that are not 0.
  int set_bytes_ = 0;
  Time last_byte_;
  /// The last thing that brought the first picture nearer.
  Time progress_;
  /// The last step of a scroll, or its start.
  Time scrolled_at_;
  Time changed_;
};

}  // namespace psim
