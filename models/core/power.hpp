#pragma once

#include "core/device.hpp"

namespace psim {

/// How a part's lamp takes its enable.
struct LampSettings {
  /// The enable has a pull-up, so Z lights the lamp.
  bool on_when_floating = false;
};

/// Whether these levels light the part's lamp.
bool lamp_is_on(const Part& part, Levels levels);

/// Judges the order of supply, signals and lamp, and measures a dimmed lamp.
class PowerMonitor {
 public:
  /// The limits that a bench may set. No datasheet at hand has a figure for them.
  static constexpr std::string_view kIntervals[] = {"supply_to_signals", "signals_to_lamp", "lamp_to_signals_off",
                                                    "signals_to_supply_off", "off_time"};

  explicit PowerMonitor(const Context& context);

  /// The first levels of a run, or those after a gap in a recording.
  void start(Time time, Levels levels);
  /// Takes samples in which the supply and the lamp change, if at all, with the first.
  void feed(const Samples& samples);
  void finish(Time end, Outcome& outcome);

  bool supplied(Levels levels) const { return !has_vdd_ || (levels.high() & bit(kVddBit)) != 0; }

 private:
  /// What has happened since the supply last changed.
  struct Period {
    std::optional<Time> began;
    std::optional<Time> first_signal;
    Time last_signal;
    /// The interval between the last two changes: signals that stop are only seen to do so after that long.
    Time last_step;
    std::optional<Time> first_lamp;
    std::optional<Time> lamp_off;
    /// The lamp was on at the start of the recording, so what came before it is unknown.
    bool lamp_inherited = false;
    bool reported = false;
    int unpowered_clocks = 0;
  };

  void supply_changed(Time time, bool up);
  void lamp_changed(Time time, bool on);
  void track_signals(const Samples& samples);
  void first_signal(Time time);
  void check_unpowered(const Samples& samples);
  void check_lamp_off_first(Time now);
  void hold_interval(std::string_view key, Span span, std::string_view first, std::string_view second);
  void violation(Span span, std::string message, std::string remedy);

  Context context_;
  bool has_vdd_;
  Word signals_;
  Word bus_clock_;
  Levels levels_;
  bool up_ = false;
  bool lamp_ = false;
  Period period_;

  std::optional<Time> lamp_rose_;
  Time lamp_cycle_;
  std::optional<std::pair<Time, Time>> pwm_;  // period and high time
};

}  // namespace psim
