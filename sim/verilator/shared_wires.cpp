#include "verilator/shared_wires.hpp"

#include "core/pinout.hpp"

namespace psim {

SharedWires::SharedWires(const std::vector<DisplaySpec>& displays, const std::vector<std::vector<SharedBit>>& bits) {
  for (std::size_t i = 0; i < displays.size(); ++i) {
    Bus& bus = buses_.emplace_back(Bus{SharedBus(displays[i].setup), {}});
    for (const WiredPin& wired : wired_pins(displays[i].setup.part, displays[i].setup.wiring))
      bus.wired |= wired.mask();
    for (const SharedBit& shared : bits[i]) {
      if ((bus.wired & bit(shared.shift)) == 0) continue;
      bus.bits.push_back(shared);
      bus.shared |= bit(shared.shift);
      if (shared.always_driven) bus.always_driven |= bit(shared.shift) & bus.lines.open_drain();
    }
  }
}

Word SharedWires::add_drive(std::size_t display, Drive drive, Word port) const {
  if (drive.enable == 0) return port;
  for (const SharedBit& shared : buses_[display].bits) {
    if ((drive.enable & bit(shared.shift)) != 0)
      port |= bit(kDrivenHalf + shared.wire) | ((drive.value & bit(shared.shift)) != 0 ? bit(shared.wire) : 0);
  }
  return port;
}

Levels SharedWires::resolve(std::size_t display, Word word, Word port) const {
  const Bus& bus = buses_[display];
  Drive drive;
  for (const SharedBit& shared : bus.bits) {
    if (port == 0) break;
    drive.enable |= (port >> (kDrivenHalf + shared.wire) & 1U) << shared.shift;
    drive.value |= (port >> shared.wire & 1U) << shared.shift;
  }
  Word driven = 0;
  for (const SharedBit& shared : bus.bits) driven |= (word >> shared.driven_at & 1U) << shared.shift;
  // A plain output that is high on an open-drain line stands for one that lets go.
  driven &= ~(word & bus.always_driven);
  return bus.lines.resolve(word & bus.wired, driven, bus.shared, drive);
}

}  // namespace psim
