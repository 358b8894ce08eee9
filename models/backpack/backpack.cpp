#include "backpack/backpack.hpp"

#include <utility>

#include "hd44780/family.hpp"
#include "hd44780/pins.hpp"
#include "i2c/rules.hpp"
#include "i2c/settings.hpp"

namespace psim {
namespace {

constexpr unsigned kPortRs = 0x01;
constexpr unsigned kPortRw = 0x02;
constexpr unsigned kPortE = 0x04;
constexpr unsigned kPortLamp = 0x08;
constexpr unsigned kPortData = 0xF0;

Setup as_seen_by_module(Setup setup) {
  setup.part.family = &hd44780_family();
  setup.wiring = {{"e", 1}, {"rs", 1}, {"rw", 1}, {"db", 4}, {"db_driven", 1}};
  // The module's pins move once for each byte, so a remedy in clocks of the design would mislead.
  setup.design_clock.reset();
  // Pins that move in one byte move at once, however coarse the capture is.
  setup.sample_period = {};
  return setup;
}

}  // namespace

Backpack::Backpack(const Context& context)
    : I2cBus(context),
      module_setup_(as_seen_by_module(context.setup)),
      module_({module_setup_, context.ledger, context.observer}) {
  context.declare(i2c_rule("contention"));
  context.declare(i2c_rule("nack"));
}

void Backpack::power_up(std::optional<Time> time) {
  module_.power_up(time);
  port_.reset();
}

void Backpack::lose_track() {
  port_.reset();
  after_gap_ = true;
}

bool Backpack::accepts(const BusByte& byte) const {
  return byte.address == context().part().get<I2cSettings>().address;
}

// A port pin that is written as 1 is only pulled up, so the module can pull it low.
Levels Backpack::module_pins(std::uint8_t port, Time time) {
  using namespace hd44780_pins;
  module_.advance(time);
  const Drive answer = module_.drive();
  const auto pin = [&](unsigned mask, int index) { return (port & mask) != 0 ? bit(index) : 0; };
  const Word data = (port >> 4U) & ((port & kPortRw) != 0 ? answer.value | ~answer.enable : ~Word{0});
  return {data | pin(kPortRs, kRs) | pin(kPortRw, kRw) | pin(kPortE, kE) |
              ((port & kPortData) != kPortData ? bit(kDbDriven) : 0),
          0};
}

std::uint8_t Backpack::transmit(Time time) {
  if (!port_) return 0xFF;
  return static_cast<std::uint8_t>((module_pins(*port_, time).value & 0x0FU) << 4U | (*port_ & 0x0FU));
}

void Backpack::take(const BusByte& byte, bool accepted) {
  if (byte.is_address) {
    log(byte);
    require_address_acknowledged(i2c_rule("nack"), byte, accepted);
    return;
  }
  if (byte.read) return;
  const auto unanswered = [] { return Words{"the backpack did not acknowledge a byte, though the model would have"}; };
  if (!context().ledger.require(i2c_rule("nack"), byte.acknowledged, byte.span, unanswered)) return;

  // The port changes at the acknowledge. A first byte that keeps E high opens a strobe, as far as the module can tell.
  const Time time = byte.span.to;
  if (!port_ && byte.value == 0xFF) return;
  if (!port_) {
    port_ = byte.value & ~kPortE;
    module_.start(byte.started, module_pins(*port_, byte.started), std::exchange(after_gap_, false));
  }
  const Levels before = module_pins(*port_, time - 1_ps);
  module_.feed(Samples::single(time - 1_ps, before));
  port_ = byte.value;
  Levels after = module_pins(*port_, time);
  // The port's own pins move slowly; they do not fight the last nanoseconds of the module's read data.
  if ((*port_ & kPortE) == 0) after.value &= ~bit(hd44780_pins::kDbDriven);
  module_.feed(Samples::single(time, after));
}

void Backpack::finish(Time end, Outcome& outcome) {
  I2cBus::finish(end, outcome);
  module_.finish(end, outcome);
  outcome.add("lamp", (port_.value_or(kPortLamp) & kPortLamp) != 0);
}

std::string Backpack::missing() const {
  const std::string on_bus = I2cBus::missing();
  return on_bus.empty() ? module_.missing() : on_bus;
}

}  // namespace psim
