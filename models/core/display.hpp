#pragma once

#include <memory>

#include "core/delay_line.hpp"
#include "core/device.hpp"
#include "core/moments.hpp"
#include "core/power.hpp"

namespace psim {

/// One display of a run: its pin delays, its supply and its model. Every host feeds it the same way.
class Display {
 public:
  /// `observer` must outlive the display.
  Display(Setup setup, Observer& observer);
  Display(const Display&) = delete;
  Display& operator=(const Display&) = delete;

  /// Takes pin values later than any before. The very first are initial levels, not edges.
  void feed(const Samples& samples);
  void feed(Time time, Levels levels) { feed(Samples::single(time, levels)); }
  /// A recording has no values from `time` until the next sample.
  void gap(Time time);

  /// When the host must call advance() even if no pin changes.
  Time next_wake() const;
  /// Lets time pass up to `time`. Pin changes at `time` itself may still follow.
  void advance(Time time);
  Drive drive() const { return powered_ ? device_->drive() : Drive{}; }

  int frames() const { return device_->frames(); }
  /// When a run that was given no time may end, by what it has seen so far.
  Time wanted_end() const { return device_->wanted_end(); }
  Time frame_end() const { return device_->frame_end(); }
  /// Makes `count` more frames those that it must see, and perhaps the last that it judges.
  void ask_for_frames(int count, bool then_stop);
  /// Judges nothing after `time`, up to which it has been fed.
  void stop(Time time) { stop_ = time; }
  /// When it was stopped, or stopped at its frames.
  std::optional<Time> stopped_at() const;
  const Setup& setup() const { return setup_; }

  // Looking has no effect on any verdict. `now` is no earlier than the last pins, or the last advance().

  /// What an eye would see: video as far as it has been scanned over the last whole frame, a blink in its phase, a
  /// dark display without power. It is empty for a bus watcher, and before video has brought anything.
  Image glance(Time now) const { return device_->glance(now); }
  /// What it holds, blinking aside. A large picture may come with pixels left out, but `enough` pixels wide.
  Still still(Time now, int enough = kWholePicture) const { return device_->still(now, enough); }
  LastChange last_change(Time now) const;

  /// Ends the run. Call it once.
  Outcome finish(Time end);

 private:
  void arrive(const Samples& samples);
  /// Stops at each time before `time` at which an expectation or the observer must see the display.
  void pause_before(Time time);
  void look_at(Time time);
  void arrive_between_pauses(const Samples& samples);
  void arrive_at_one_supply(const Samples& samples);
  void note_movement(const Samples& samples);
  void require_activity(Time end, Outcome& outcome);

  Setup setup_;
  Observer& observer_;
  Ledger ledger_;
  Context context_;
  std::unique_ptr<Device> device_;
  Moments moments_;
  std::optional<DelayLine> delays_;
  std::optional<PowerMonitor> power_;

  std::optional<Time> stop_;
  /// When the observer looks next, and the earlier of that and when the moments do.
  Time next_look_ = Time::never();
  Time next_pause_;
  Time supply_changed_;
  bool first_ = true;
  bool started_ = false;
  bool powered_ = false;
  Levels levels_;
  /// Required pins that have not yet changed twice: once is only the design leaving its reset.
  Word still_ = 0;
  Word moved_once_ = 0;
  Word moved_ = 0;
  Word floatable_ = 0;
};

}  // namespace psim
