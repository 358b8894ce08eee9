#include "support/spi_driver.hpp"

namespace psim::test {

SpiDriver::SpiDriver(const std::string& part, const std::string& options, const Widths& more, bool idles_high)
    : display(part, more, options), wired_(more), idles_high_(idles_high) {
  for (const char* pin : {"cs", "rst"}) {
    if (wired_.contains(pin)) display.set(pin, 1);
  }
  display.set("sck", idles_high ? 1 : 0);
  display.wait(1us);
}

void SpiDriver::play_until(Ps time) {
  for (auto next = planned_.begin(); next != planned_.end() && next->first <= time; next = planned_.erase(next)) {
    display.at(std::max(display.now(), next->first));
    display.set(next->second.first, next->second.second ? 1 : 0);
  }
  display.at(std::max(display.now(), time));
}

void SpiDriver::select() {
  if (!selected_) first_bit_ = selected_ = true;
}

void SpiDriver::deselect() {
  if (!selected_) return;
  selected_ = false;
  deselected_ = std::max(display.now(), rose_ + timing.cs_hold);
  if (wired_.contains("cs")) plan(deselected_, "cs", true);
  if (!idles_high_) plan(rose_ + timing.high, "sck", false);
  play_until(std::max(deselected_, rose_ + timing.high));
}

Ps SpiDriver::next_rise() const {
  if (!first_bit_) return std::max(display.now(), rose_ + timing.high) + timing.low;
  return std::max(deselected_ + timing.cs_high + timing.cs_setup,
                  display.now() + std::max(timing.low, timing.cs_setup));
}

bool SpiDriver::clock(bool mosi) {
  select();
  const Ps rise = next_rise();
  if (first_bit_ && wired_.contains("cs")) plan(rise - timing.cs_setup, "cs", false);
  first_bit_ = false;
  plan(rise - timing.low, "sck", false);
  plan(rise - timing.data_setup, "mosi", mosi);
  play_until(rise);
  const bool miso = wired_.contains("miso") && display.get("miso") != 0;
  display.set("sck", 1);
  if (timing.data_hold) plan(rise + *timing.data_hold, "mosi", !mosi);
  rose_ = rise;
  return miso;
}

void SpiDriver::send(bool dc, int byte) {
  select();
  plan(next_rise() - timing.low, "dc", timing.dc_setup ? !dc : dc);
  for (int n = 7; n >= 0; --n) {
    if (n == 0 && timing.dc_setup) plan(next_rise() - *timing.dc_setup, "dc", dc);
    clock((byte >> n & 1) != 0);
  }
  if (timing.dc_hold) plan(rose_ + *timing.dc_hold, "dc", !dc);
}

std::uint64_t SpiDriver::receive(int bits) {
  std::uint64_t value = 0;
  for (int n = 0; n < bits; ++n) value = value << 1U | (clock(false) ? 1U : 0U);
  return value;
}

void SpiDriver::transfer(bool dc, const std::vector<int>& bytes) {
  for (const int byte : bytes) send(dc, byte);
  deselect();
}

void SpiDriver::command(int code, const std::vector<int>& parameters) {
  send(false, code);
  transfer(true, parameters);
}

void SpiDriver::commands(const std::vector<int>& bytes) { transfer(false, bytes); }

void SpiDriver::data(const std::vector<int>& bytes) { transfer(true, bytes); }

void SpiDriver::reset(Ps width) {
  deselect();
  display.set("rst", 0);
  display.wait(width);
  display.set("rst", 1);
}

void SpiDriver::next_rise_after(Ps gap) {
  deselect();
  display.at(rose_ + gap - std::max(timing.low, timing.cs_setup));
}

Result SpiDriver::finish() {
  deselect();
  play_until(display.now() + 1us);
  return display.finish();
}

}  // namespace psim::test
