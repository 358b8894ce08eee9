#include "core/shared_bus.hpp"

#include "core/pinout.hpp"

namespace psim {
namespace {

std::vector<Pin> linked_pins(const Setup& setup) {
  return pinout(setup.part, link_with(setup.part, pin_names(setup.part, setup.wiring, ~Word{0})));
}

}  // namespace

SharedBus::SharedBus(const Setup& setup) {
  for (const Pin& pin : linked_pins(setup)) {
    if (pin.sharing == Sharing::open_drain) open_drain_ |= pin.mask(width_of(setup.wiring, pin.name));
    if (pin.kind == PinKind::probe) probes_.push_back(pin);
  }
}

Levels SharedBus::resolve(Word design, Word driven, Word shared, Drive displays) const {
  driven &= shared;
  const Word driven_high = design & driven;
  const Word left_high = shared & (design | ~driven);
  const Word tristate = shared & ~open_drain_;
  const Word floating = tristate & ~driven & ~displays.enable;
  const Word fought = tristate & driven & displays.enable;

  Word value = design & ~shared;
  value |= tristate & ~fought & (driven_high | (displays.value & displays.enable) | floating);
  value |= open_drain_ & left_high & ~displays.enable;
  for (const Pin& probe : probes_) {
    const Word seen = probe.probing == Probing::driven        ? driven
                      : probe.probing == Probing::driven_high ? driven_high
                                                              : left_high;
    if ((seen & probe.watches) != 0) value |= bit(probe.shift);
  }
  return {value, floating | fought};
}

void connect_probes(Setup& setup) {
  for (const Pin& pin : linked_pins(setup)) {
    if (pin.kind == PinKind::probe) setup.wiring[std::string(pin.name)] = 1;
  }
}

}  // namespace psim
