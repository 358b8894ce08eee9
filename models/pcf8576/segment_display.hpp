#pragma once

#include "i2c/bus.hpp"
#include "pcf8576/byte_record.hpp"
#include "pcf8576/glass.hpp"
#include "pcf8576/glass_watch.hpp"

namespace psim {

/// A PCF8576C on an I2C bus, with its glass.
class SegmentDisplay : public I2cBus {
 public:
  explicit SegmentDisplay(const Context& context);

  void power_up(std::optional<Time> time) override;
  void power_down() override;
  Still still(Time now, int enough) const override;
  Image glance(Time now) const override;
  LastChange last_change(Time /*now*/) const override { return {changed_, chip_.blink_clocks() > 0}; }
  Agreement compare(const Expectation& expected) const override;
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override;

 private:
  bool accepts(const BusByte& byte) const override;
  Time ready_at() const override { return expects_command_ ? Time{} : stored_at_; }
  void take(const BusByte& byte, bool accepted) override;
  void aborted() override;
  void see(Time time, Levels levels) override { watch_.see(time, levels); }
  void lose_track() override;

  void take_address(const BusByte& byte, bool accepted);
  void take_command(const BusByte& byte);
  void take_data(const BusByte& byte, bool accepted);
  double fosc() const;
  /// Returns whether the display was enabled in a drive mode that suits the glass.
  bool check_mode(Span first_data) const;
  void describe_drive(Outcome& outcome) const;
  void look_at_data();
  void check_segments(Time end) const;
  void blame_mistake(bool right_mode) const;

  Limit power_on_limit_;
  Pcf8576 chip_;
  SegmentWatch watch_;
  ByteRecord record_;
  bool powered_ = false;
  /// All that the chip was sent since power-on is known.
  bool from_power_on_ = false;
  /// A command has reached it.
  bool commanded_ = false;
  /// When the last byte of data came that the watch has not seen.
  std::optional<Time> unseen_data_;
  std::optional<Time> power_on_;
  bool addressed_ = false;
  std::optional<int> other_address_;
  bool expects_command_ = true;
  /// Whether the mode is certain: from power-on, or from a mode set.
  bool mode_known_ = false;
  bool ever_enabled_ = false;
  std::optional<Span> first_data_;
  Time stored_at_;
  Time changed_;
};

}  // namespace psim
