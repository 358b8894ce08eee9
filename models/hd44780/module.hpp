#pragma once

#include "hd44780/bus_timing.hpp"
#include "hd44780/glass_monitor.hpp"
#include "hd44780/lamp_pin.hpp"
#include "hd44780/replay.hpp"

namespace psim {

/// A character module: one or two HD44780-compatible controllers on one bus, and their glass.
class CharacterModule : public BusDevice, private Port::Listener {
 public:
  explicit CharacterModule(const Context& context);

  void power_up(std::optional<Time> time) override;
  void power_down() override;
  Time next_wake() const override;
  void advance(Time time) override { now_ = std::max(now_, time); }
  Drive drive() const override;
  Still still(Time now, int enough) const override;
  Image glance(Time now) const override;
  LastChange last_change(Time now) const override;
  Agreement compare(const Expectation& expected) const override;
  void finish(Time end, Outcome& outcome) override;
  std::string missing() const override { return counts_.writes == 0 ? "no write" : ""; }

  /// Ends the run for the controllers, and tells how near the glass is to being right.
  Appraisal appraise();
  /// The lamp is off for this reason, which finish() reports if there would be anything to see.
  void darken(Words why) { unlit_ = std::move(why); }
  /// The mistake has been found further up, so finish() need not look for one.
  void skip_diagnosis() { diagnosed_ = true; }

 private:
  /// A controller with its E line.
  struct Half {
    BusTiming timing;
    Port port;
    /// What it answered last, and until when that stays on the bus.
    Drive held;
    Time held_until;
    bool clashed = false;
  };

  void begin(Time time, Levels levels, bool after_gap) override;
  void change(Time time, Levels before, Levels after) override;
  Drive drive_of(const Half& half, Time now) const;
  void check_contention(Time time, Levels levels);
  void on_strobe(int port, const Strobe& strobe) override { record_.add(port, strobe); }
  void on_write(int port, const Transfer& transfer, Time time) override { monitor_.wrote(port, transfer, time); }
  std::vector<const Port*> ports() const;
  void explain_unjudged() const;

  Context context_;
  const Font& font_;
  Port::Counts counts_;
  std::vector<Half> halves_;
  GlassMonitor monitor_;
  LampPin lamp_;
  StrobeRecord record_;
  std::optional<Words> unlit_;
  bool diagnosed_ = false;
  /// The design drove DB while it read RAM, so it meant to write.
  bool wrote_as_reads_ = false;
  Time powered_at_;
  Time now_;
  bool rs_ = false;
  bool has_probe_;
  bool four_wires_;
};

}  // namespace psim
