#pragma once

#include <array>

#include "core/device.hpp"
#include "video/pins.hpp"

namespace psim {

/// How often each control pin of a parallel input has changed, whether or not a clock edge saw it.
struct EdgeCounts {
  std::int64_t hsync = 0;
  std::int64_t vsync = 0;
  std::int64_t de = 0;
  std::int64_t clock = 0;
};

/// Finds runts on the syncs, DE and the clock in the edges themselves, before sampling can hide them.
/// Each call's `judged` says whether start-up is over.
class GlitchChecks {
 public:
  explicit GlitchChecks(const Context& context);

  /// Forgets the levels and the clock, as after a gap.
  void reset();
  /// The length of a pixel where there is no clock pin; `guessed` if the bench gives no rate.
  void set_pixel(Time pixel, bool guessed);

  /// Takes a clock edge, before any other change of that instant. The clock's shape is learnt until `locked`.
  void clock_changed(Time time, bool high, bool samples, bool locked, bool judged) {
    ++clock_edges_;
    samplings_ += samples ? 1 : 0;
    if (!knows_clock() || time - clock_since_ < least_clock_level_) [[unlikely]]
      study_clock(time, high, locked, judged);
    clock_since_ = time;
  }
  /// Takes whole cycles that end at `last_edge`, and have no level shorter than least_clock_level().
  void skip_cycles(std::int64_t cycles, Time last_edge);
  /// Takes the control pins that changed at `time`, and the levels from then on.
  void control_changed(Time time, Word changed, Word levels, bool judged);
  /// Says that the picture goes on. A display with a supply pin waits for this, since switching off cuts pulses short.
  void confirm();

  bool knows_clock() const { return cycle_ > Time{}; }
  Time least_clock_level() const { return least_clock_level_; }
  EdgeCounts edges() const { return {pins_[0].edges, pins_[1].edges, pins_[2].edges, clock_edges_}; }

 private:
  /// The last lengths of one level of a pin.
  struct Widths {
    std::array<Time, 32> last{};
    std::size_t count = 0;

    void add(Time width) { last[count++ % last.size()] = width; }
    std::size_t size() const { return std::min(count, last.size()); }
    /// The width that has `longer` others above it; 0 if there are too few.
    Time ranked(std::size_t longer) const;
  };

  /// HSYNC, VSYNC or DE.
  struct Control {
    std::int64_t edges = 0;
    /// When its level began, with the clock's counts and `judged` at that time.
    std::optional<Time> since;
    std::int64_t clock_edges = 0;
    std::int64_t samplings = 0;
    bool judged = false;
    /// For how long it has been low, and high, at most.
    std::array<Time, 2> longest{};
  };

  struct Runt {
    int pin;
    bool high;
    Span span;
  };

  void study_clock(Time time, bool high, bool locked, bool judged);
  bool is_runt(const Control& control, int pin, Time width) const;
  void found(const Runt& runt);
  void report(const Runt& runt) const;

  Context context_;
  bool has_clock_;
  bool has_supply_;
  /// The pins whose runts the part would notice.
  Word heeded_;
  /// Every line must be like the others, so a level far shorter than theirs cannot be meant.
  bool lines_alike_;
  std::array<Control, 3> pins_;
  std::array<Widths, 2> hsync_widths_;
  std::array<Widths, 2> clock_widths_;
  std::int64_t clock_edges_ = 0;
  std::int64_t samplings_ = 0;
  Time clock_since_ = Time::never();
  /// The usual clock cycle or pixel, and the usual HSYNC pulse; 0 until they are known.
  Time cycle_;
  Time pulse_;
  Time least_clock_level_;
  bool guessed_ = false;
  std::optional<Runt> unconfirmed_;
};

}  // namespace psim
