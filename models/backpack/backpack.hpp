#pragma once

#include "hd44780/module.hpp"
#include "i2c/bus.hpp"

namespace psim {

/// A PCF8574 port expander wired to a character module: P0 RS, P1 R/W, P2 E, P3 lamp, P4 to P7 DB4 to DB7.
class Backpack : public I2cBus {
 public:
  explicit Backpack(const Context& context);

  void power_up(std::optional<Time> time) override;
  void power_down() override { module_.power_down(); }
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override;

 private:
  bool accepts(const BusByte& byte) const override;
  std::uint8_t transmit(Time time) override;
  void take(const BusByte& byte, bool accepted) override;
  void lose_track() override;
  Levels module_pins(std::uint8_t port, Time time);

  Setup module_setup_;
  CharacterModule module_;
  /// Nothing has been written since power-on, when every pin is high.
  std::optional<std::uint8_t> port_;
  bool after_gap_ = false;
};

}  // namespace psim
