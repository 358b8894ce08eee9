#include "bench/spare_bits.hpp"

#include <fmt/format.h>

#include <bit>

#include "core/pinout.hpp"

namespace psim {

SpareBits::SpareBits(const Part& part, const std::vector<PinSpec>& pins) : taken_(bit(kVddBit) | bit(kBacklightBit)) {
  for (const Pin& pin : pinout(part)) taken_ |= pin.kind == PinKind::probe ? bit(pin.shift) : 0;
  for (const PinSpec& spec : pins) taken_ |= spec.pin.mask(spec.pin.widest());
}

int SpareBits::take(const PinSpec& spec) {
  if (~taken_ == 0)
    throw Error(spec.place, fmt::format("the display has too many pins for '{}' to be bidirectional", spec.pin.name));
  const int spare = std::countr_one(taken_);
  taken_ |= bit(spare);
  return spare;
}

}  // namespace psim
