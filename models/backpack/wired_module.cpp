#include "backpack/wired_module.hpp"

#include <utility>

#include "hd44780/family.hpp"
#include "hd44780/pins.hpp"

namespace psim {
namespace {

bool port_pin_is_high(std::uint8_t port, std::optional<int> pin) { return pin && (port & bit(*pin)) != 0; }

}  // namespace

Setup WiredModule::setup_of_module(Setup setup) {
  setup.part.family = &hd44780_family();
  setup.wiring = {{"e", 1}, {"rs", 1}, {"rw", 1}, {"db", 4}, {"db_driven", 1}};
  // The module's pins move once for each byte, so a remedy in clocks of the design would mislead.
  setup.design_clock.reset();
  // Pins that move in one byte move at once, however coarse the capture is.
  setup.sample_period = {};
  return setup;
}

void WiredModule::power_up(std::optional<Time> time) {
  module_.power_up(time);
  port_.reset();
}

void WiredModule::lose_track() {
  port_.reset();
  after_gap_ = true;
}

bool WiredModule::lights_lamp(std::uint8_t port) const {
  return !wiring_.lamp || port_pin_is_high(port, wiring_.lamp) == wiring_.lamp_active_high;
}

// A port pin that is written as 1 is only pulled up, so the module can pull it low.
Levels WiredModule::module_pins(std::uint8_t port, Time time) {
  using namespace hd44780_pins;
  module_.advance(time);
  const Drive answer = module_.drive();
  const auto pin = [&](std::optional<int> from, int to) { return port_pin_is_high(port, from) ? bit(to) : 0; };
  Word written = 0;
  for (int line = 0; line < 4; ++line) written |= pin(wiring_.db[line], line);
  const Word data = written & (port_pin_is_high(port, wiring_.rw) ? answer.value | ~answer.enable : ~Word{0});
  return {
      data | pin(wiring_.rs, kRs) | pin(wiring_.rw, kRw) | pin(wiring_.e, kE) | (written != 0x0F ? bit(kDbDriven) : 0),
      0};
}

std::uint8_t WiredModule::read(Time time) {
  if (!port_) return 0xFF;
  const Word data = module_pins(*port_, time).value;
  Word port = *port_;
  for (int line = 0; line < 4; ++line) {
    if ((data & bit(line)) == 0) port &= ~bit(wiring_.db[line]);
  }
  return static_cast<std::uint8_t>(port);
}

// A first byte that keeps E high opens a strobe, as far as the module can tell.
void WiredModule::write(const PortWrite& write) {
  if (!port_ && write.value == 0xFF) return;
  if (!port_) {
    port_ = static_cast<std::uint8_t>(write.value & ~bit(wiring_.e));
    module_.start(write.started, module_pins(*port_, write.started), std::exchange(after_gap_, false));
  }
  const Levels before = module_pins(*port_, write.time - 1_ps);
  module_.feed(Samples::single(write.time - 1_ps, before));
  port_ = write.value;
  Levels after = module_pins(*port_, write.time);
  // The port's own pins move slowly; they do not fight the last nanoseconds of the module's read data.
  if (!port_pin_is_high(*port_, wiring_.e)) after.value &= ~bit(hd44780_pins::kDbDriven);
  module_.feed(Samples::single(write.time, after));
}

}  // namespace psim
