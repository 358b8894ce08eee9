#pragma once

#include "backpack/wired_module.hpp"
#include "i2c/bus.hpp"

namespace psim {

/// A PCF8574 port expander on an I2C bus, wired to a character module.
class Backpack : public I2cBus {
 public:
  explicit Backpack(const Context& context);

  void power_up(std::optional<Time> time) override;
  void power_down() override { wired_.module().power_down(); }
  Still still(Time now, int enough) const override { return wired_.module().still(now, enough); }
  Image glance(Time now) const override { return wired_.module().glance(now); }
  LastChange last_change(Time now) const override { return wired_.module().last_change(now); }
  Agreement compare(const Expectation& expected) const override { return wired_.module().compare(expected); }
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override;

 private:
  static constexpr std::size_t kMostWrites = 8192;

  bool accepts(const BusByte& byte) const override;
  std::uint8_t transmit(Time time) override { return wired_.read(time); }
  void take(const BusByte& byte, bool accepted) override;
  void see(Time time, Levels levels) override { lamp_.see(time, levels); }
  void lose_track() override;
  Words why_unlit() const;
  Appraisal replay_with(const PortWiring& wiring) const;
  bool blame_wiring();

  Setup module_setup_;
  WiredModule wired_;
  LampPin lamp_;
  /// The first writes since power-on, to try with other wirings, and whether they are all.
  std::optional<Time> power_on_;
  std::vector<PortWrite> record_;
  bool whole_ = true;
  /// When the lamp was last on.
  std::optional<Time> lit_until_;
};

}  // namespace psim
