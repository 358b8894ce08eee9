#pragma once

#include <set>

#include "i2c/bus_timing.hpp"
#include "i2c/spike_filter.hpp"
#include "i2c/swapped_lines.hpp"

namespace psim {

/// One byte of a transfer.
struct BusByte {
  Span span;
  /// When its transfer began, and whom that is for.
  Time started;
  int address = 0;
  bool read = false;
  bool is_address = false;
  std::uint8_t value = 0;
  /// SDA was low in its ninth clock, whoever pulled it.
  bool acknowledged = false;
};

/// Decodes an I2C bus and judges its timing. By itself it only watches; a target overrides the hooks.
class I2cBus : public BusDevice {
 public:
  explicit I2cBus(const Context& context);

  void power_up(std::optional<Time> /*time*/) override {}
  void power_down() override {}
  Time next_wake() const override;
  void advance(Time time) override;
  Drive drive() const override;
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override { return bytes_ == 0 ? "no byte" : ""; }

 protected:
  /// Whether to acknowledge an address, or a byte written to this target.
  virtual bool accepts(const BusByte& /*byte*/) const { return false; }
  /// Until when to hold SCL low before the acknowledge of a byte written to this target.
  virtual Time ready_at() const { return {}; }
  /// The next byte to send when this target is read.
  virtual std::uint8_t transmit(Time /*time*/) { return 0xFF; }
  /// Every address, and every byte of a transfer to this target. `accepted` is what accepts() said.
  virtual void take(const BusByte& byte, bool accepted);
  /// A transfer to this target ended in the middle of a byte.
  virtual void aborted() {}
  /// Every change of the pins, those that are not of the bus too.
  virtual void see(Time /*time*/, Levels /*levels*/) {}
  /// A recording skipped some time.
  virtual void lose_track() {}

  void log(const BusByte& byte, std::string_view meaning = {}) const;
  /// Reports an address that nobody acknowledged, with the likely reason.
  void require_address_acknowledged(Rule rule, const BusByte& byte, bool accepted) const;
  const Context& context() const { return context_; }
  /// The addresses that were sent, and how often this target held SCL low.
  const std::set<std::int64_t>& addresses() const { return addresses_; }
  std::int64_t stretches() const { return stretches_; }

 private:
  void begin(Time time, Levels levels, bool after_gap) override;
  void change(Time time, Levels before, Levels after) override;
  void edge(const SpikeFilter::Edge& edge);
  bool is_within_written_byte() const;
  void condition(Time time, bool start);
  void clock_rose(Time time);
  void stray_clock();
  void clock_fell(Time time);
  void end_byte(Time time);
  void spike(int line, Span span);
  void blame_swapped_lines() const;
  void explain_unjudged() const;

  Context context_;
  SpikeFilter filter_;
  I2cTiming timing_;
  SwappedLines swapped_;
  Time now_;
  Levels levels_;
  /// Each line as it last was when it was not X, and both as the filter has let them through.
  std::array<std::optional<bool>, 2> raw_;
  bool scl_ = true;
  bool sda_ = true;

  bool in_transfer_ = false;
  int bits_ = 0;
  BusByte byte_;
  bool accepted_ = false;
  bool selected_ = false;
  std::uint8_t sending_ = 0xFF;
  bool pulls_sda_ = false;
  Time holds_scl_until_;

  std::optional<Span> early_spike_;
  std::set<std::int64_t> addresses_;
  std::int64_t bytes_ = 0;
  std::int64_t transfers_ = 0;
  std::int64_t stretches_ = 0;
  /// Clock pulses outside any transfer, since the last START.
  int stray_clocks_ = 0;
  /// No transfer can be under way unseen: there has been a STOP, or the bus has been watched since power-on.
  bool surely_idle_ = false;
  /// When both lines fell at once on an idle bus, and whether SDA has moved since.
  std::optional<Time> unheld_start_;
  bool stray_data_ = false;
};

}  // namespace psim
