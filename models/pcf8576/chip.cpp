#include "pcf8576/chip.hpp"

#include <fmt/format.h>

namespace psim {
namespace {

constexpr int kSubaddresses = 8;

}  // namespace

Pcf8576::Command Pcf8576::command(std::uint8_t code) {
  const auto has = [code](unsigned flag) { return (code & flag) != 0; };
  if (!has(0x40)) {
    pointer_ = code & 0x3F;
    pointer_known_ = pointer_ < kSegments;
    return {pointer_known_, fmt::format("load data pointer {}", pointer_)};
  }
  if ((code & 0x60U) == 0x40) {
    power_saving_ = has(0x10);
    enabled_ = has(0x08);
    half_bias_ = has(0x04);
    multiplex_ = has(0x03) ? code & 0x03 : 4;
    return {true,
            fmt::format("mode set: {}, {}{}",
                        multiplex_ == 1 ? "static" : fmt::format("1:{}, 1/{} bias", multiplex_, half_bias_ ? 2 : 3),
                        enabled_ ? "enabled" : "disabled", power_saving_ ? ", power-saving" : "")};
  }
  if ((code & 0x78U) == 0x60) {
    selected_ = code & 0x07;
    return {true, fmt::format("device select {}", selected_)};
  }
  if ((code & 0x78U) == 0x70) {
    constexpr std::string_view kRates[] = {"off", "2 Hz", "1 Hz", "0.5 Hz"};
    alternate_ = has(0x04);
    blink_ = code & 0x03;
    return {true, fmt::format("blink {}{}", kRates[blink_], alternate_ ? ", alternating banks" : "")};
  }
  if ((code & 0x7CU) == 0x78) {
    input_bank_ = has(0x02);
    output_bank_ = has(0x01);
    return {true, fmt::format("bank select: input {:d}, output {:d}", input_bank_, output_bank_)};
  }
  return {false, "undefined command"};
}

void Pcf8576::data(std::uint8_t byte) {
  if (!pointer_known_) return;
  const int bank = has_banks() && input_bank_ ? 2 : 0;
  for (int i = 0; i < 8; ++i) {
    const auto mask = static_cast<std::uint8_t>(1U << static_cast<unsigned>(bank + i % multiplex_));
    if (selected_ == subaddress_) {
      ram_[pointer_] = (byte << i & 0x80) != 0 ? ram_[pointer_] | mask : ram_[pointer_] & ~mask;
      written_[pointer_] |= mask;
    }
    if (i % multiplex_ != multiplex_ - 1 && i != 7) continue;
    if (++pointer_ == kSegments) {
      pointer_ = 0;
      selected_ = (selected_ + 1) % kSubaddresses;
    }
  }
}

int Pcf8576::acknowledging_subaddress() const {
  const bool straddles = pointer_known_ && pointer_ + 7 / multiplex_ >= kSegments;
  return (selected_ + (straddles ? 1 : 0)) % kSubaddresses;
}

// In 1:3 a byte leaves its ninth cell alone, and a glass that is filled byte by byte has nothing there.
Pcf8576::Cells Pcf8576::unwritten() const {
  Cells cells{};
  for (int segment = 0; segment < kSegments; ++segment) {
    const bool ninth = multiplex_ == 3 && (written_[segment] & 0x07U) == 0x03;
    cells[segment] = ninth ? 0 : ~written_[segment] & 0x0F;
  }
  return cells;
}

Pcf8576::Cells Pcf8576::displayed(const Cells& ram, bool second_half) const {
  const bool blinked = second_half && blink_ != 0;
  const bool swaps_banks = alternate_ && has_banks();
  Cells cells{};
  if (!enabled_ || (blinked && !swaps_banks)) return cells;
  const int bank = has_banks() && output_bank_ != blinked ? 2 : 0;
  for (int segment = 0; segment < kSegments; ++segment) cells[segment] = ram[segment] >> bank & ((1 << multiplex_) - 1);
  return cells;
}

}  // namespace psim
