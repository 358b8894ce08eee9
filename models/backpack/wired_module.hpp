#pragma once

#include "backpack/wiring.hpp"
#include "hd44780/module.hpp"

namespace psim {

/// One byte written to the port.
struct PortWrite {
  /// When its transfer began, and when the port changed.
  Time started;
  Time time;
  std::uint8_t value = 0;
};

/// A character module on the eight pins of a PCF8574's port.
class WiredModule {
 public:
  /// The set-up that the module's context must have, given the backpack's.
  static Setup setup_of_module(Setup setup);

  WiredModule(const Context& context, const PortWiring& wiring) : wiring_(wiring), module_(context) {}

  void power_up(std::optional<Time> time);
  /// A recording skipped some time.
  void lose_track();
  void write(const PortWrite& write);
  /// The levels of the port's pins.
  std::uint8_t read(Time time);

  /// Whether the lamp is on, as far as is known.
  bool lamp_on() const { return !port_ || lights_lamp(*port_); }
  bool lights_lamp(std::uint8_t port) const;
  CharacterModule& module() { return module_; }
  const CharacterModule& module() const { return module_; }

 private:
  Levels module_pins(std::uint8_t port, Time time);

  PortWiring wiring_;
  CharacterModule module_;
  /// Nothing has been written since power-on, when every pin is high.
  std::optional<std::uint8_t> port_;
  bool after_gap_ = false;
};

}  // namespace psim
