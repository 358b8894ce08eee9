#pragma once

#include "core/setup.hpp"
#include "core/view.hpp"

namespace psim {

/// What a model works with: its set-up, and where its results go.
struct Context {
  const Setup& setup;
  Ledger& ledger;
  Observer& observer;

  const Part& part() const { return setup.part; }
  int width(std::string_view pin) const { return width_of(setup.wiring, pin); }

  /// Lists the rule with the part's limit for it, and returns that limit.
  Limit declare(Rule rule) const;
  /// "ACM4004E needs 40 ns (tsu)", for the side of `limit` that `value` is past.
  std::string needs(const Limit& limit, double value, Unit unit) const;
  /// "at 50 MHz, VERB at least 2 clocks REST"; in time if the design's clock is unknown.
  std::string at_least(std::string_view verb, const Limit& limit, std::string_view rest) const;
  /// Reports the pins of `mask` that are X or Z in `levels`.
  void require_known(Time time, Levels levels, Word mask, std::string_view when) const;
  void note_unknown_power_on() const;
};

/// The model of one kind of display, while it has power.
class Device {
 public:
  virtual ~Device() = default;

  /// Resets the chip. `time` is when the supply came up, if that is known.
  virtual void power_up(std::optional<Time> time) = 0;
  virtual void power_down() = 0;
  /// The first levels after power-up or, with `after_gap`, after a gap in a recording. They are no edges.
  virtual void start(Time time, Levels levels, bool after_gap) = 0;
  virtual void feed(const Samples& samples) = 0;

  /// When drive() may next change if the pins do not.
  virtual Time next_wake() const { return Time::never(); }
  /// Lets time pass up to `time` with the pins unchanged.
  virtual void advance(Time /*time*/) {}
  virtual Drive drive() const { return {}; }

  virtual int frames() const { return 0; }
  /// When the last whole frame ended.
  virtual Time frame_end() const { return {}; }

  /// When a run that was given no time may end, by what the display has seen so far.
  virtual Time wanted_end() const { return {}; }

  // What it shows, with or without power. `now` is no earlier than the last pins, or the last advance().

  /// What it holds. It may leave out pixels of a large picture, as long as that stays `enough` pixels wide.
  virtual Still still(Time /*now*/, int /*enough*/) const { return {}; }
  /// What an eye would see, if that is more: a blink in its phase, or a frame as far as it has been scanned.
  virtual Image glance(Time now) const { return still(now, kWholePicture).picture; }
  virtual LastChange last_change(Time /*now*/) const { return {}; }
  /// Holds it to what only its family can expect.
  virtual Agreement compare(const Expectation& /*expected*/) const {
    throw std::logic_error("the display's family cannot judge expect.at");
  }

  /// Judges what is left, and fills in the measured values and the picture.
  virtual void finish(Time end, Outcome& outcome) = 0;
  /// What the display never got, such as "no whole frame"; empty if it saw enough to judge.
  virtual std::string missing() const = 0;
};

/// A device on a slow bus, which only looks at changes.
class BusDevice : public Device {
 public:
  void start(Time time, Levels levels, bool after_gap) final {
    levels_ = levels;
    begin(time, levels, after_gap);
  }

  void feed(const Samples& samples) final {
    for (std::size_t i = 0; i < samples.size; ++i) {
      if (samples.levels(i) == levels_) continue;
      advance(samples.time(i));
      change(samples.time(i), levels_, samples.levels(i));
      levels_ = samples.levels(i);
    }
  }

 protected:
  virtual void begin(Time time, Levels levels, bool after_gap) = 0;
  virtual void change(Time time, Levels before, Levels after) = 0;

 private:
  Levels levels_;
};

}  // namespace psim
