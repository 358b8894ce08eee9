#include "core/power.hpp"

#include <fmt/format.h>

#include "core/pinout.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// The signals of frames have stopped when they have not moved for this long: it is longer than a line of any mode.
constexpr Time kSignalSilence = 100_us;

}  // namespace

bool lamp_is_on(const Part& part, Levels levels) {
  if ((levels.value & bit(kBacklightBit)) == 0) return false;
  return (levels.unknown & bit(kBacklightBit)) == 0 || part.get<LampSettings>().on_when_floating;
}

PowerMonitor::PowerMonitor(const Context& context)
    : context_(context),
      has_vdd_(context.width("vdd") > 0),
      signals_(signal_mask(context.part(), context.setup.wiring)),
      bus_clock_(pins_with(context.part(), context.setup.wiring, &Pin::bus_clock)) {}

void PowerMonitor::start(Time time, Levels levels) {
  levels_ = levels;
  up_ = supplied(levels);
  lamp_ = false;
  period_ = {};
  if (lamp_is_on(context_.part(), levels)) {
    period_.lamp_inherited = true;
    lamp_changed(time, true);
  }
}

void PowerMonitor::feed(const Samples& samples) {
  const Time time = samples.time(0);
  const bool up = supplied(samples.levels(0));
  const bool lamp = lamp_is_on(context_.part(), samples.levels(0));
  // Changes at one instant are taken in the order that is legal, so that an interval of 0 passes.
  if (up && !up_) supply_changed(time, true);
  if (!lamp && lamp_) lamp_changed(time, false);
  if (up_) track_signals(samples.slice(0, 1));
  if (lamp && !lamp_) lamp_changed(time, true);
  if (!up && up_) supply_changed(time, false);
  if (up_) {
    track_signals(samples);
  } else {
    check_unpowered(samples);
  }
}

void PowerMonitor::finish(Time end, Outcome& outcome) {
  if (up_ && period_.first_signal && end - period_.last_signal > kSignalSilence) check_lamp_off_first(end);
  if (up_ && context_.part().has_frames() && period_.first_lamp && !period_.first_signal) {
    violation({*period_.first_lamp, *period_.first_lamp}, "the lamp came on, but the signals never started", "");
  }
  if (pwm_) {
    outcome.add("backlight_hz", hertz(pwm_->first));
    outcome.add("backlight_duty", pwm_->second.value() / pwm_->first.value());
  }
}

void PowerMonitor::supply_changed(Time time, bool up) {
  context_.ledger.exercise(Rule::power_sequence);
  if (up && period_.began) hold_interval("off_time", {*period_.began, time}, "the supply went off", "it came back");
  if (!up && lamp_) {
    violation({time, time}, "the supply went off while the lamp was on", "switch the lamp off first");
  } else if (!up && period_.first_signal) {
    check_lamp_off_first(time);
  }
  if (!up && period_.first_signal) {
    hold_interval("signals_to_supply_off", {period_.last_signal, time}, "the signals stopped", "the supply went off");
  }
  up_ = up;
  period_ = {};
  period_.began = time;
  lamp_rose_.reset();
}

void PowerMonitor::lamp_changed(Time time, bool on) {
  lamp_ = on;
  if (!on) {
    period_.lamp_off = time;
    return;
  }
  if (lamp_rose_ && period_.lamp_off) {
    // Two like cycles in a row are dimming; one alone is the lamp going off and on.
    const Time cycle = time - *lamp_rose_;
    if (std::abs((cycle - lamp_cycle_).ps) * 10 <= cycle.ps) pwm_ = {cycle, *period_.lamp_off - *lamp_rose_};
    lamp_cycle_ = cycle;
  }
  lamp_rose_ = time;
  if (period_.first_lamp) return;
  period_.first_lamp = time;
  if (!up_) {
    violation({time, time}, "the lamp was on while the supply was off",
              context_.part().get<LampSettings>().on_when_floating
                  ? "hold backlight low until the signals run; this lamp is on when its enable floats, too"
                  : "switch the lamp on last, and off first");
  } else if (period_.first_signal && context_.part().has_frames()) {
    hold_interval("signals_to_lamp", {*period_.first_signal, time}, "the signals started", "the lamp came on");
  }
}

void PowerMonitor::track_signals(const Samples& samples) {
  const auto moved = [&](std::size_t i) {
    return (samples.levels(i).differs_from(i == 0 ? levels_ : samples.levels(i - 1)) & signals_) != 0;
  };
  for (std::size_t i = 0; !period_.first_signal && i < samples.size; ++i) {
    if (moved(i)) first_signal(samples.time(i));
  }
  std::size_t last = samples.size;
  while (last > 0 && !moved(last - 1)) --last;
  if (last > 0) {
    std::size_t before = last - 1;
    while (before > 0 && !moved(before - 1)) --before;
    period_.last_step = samples.time(last - 1) - (before > 0 ? samples.time(before - 1) : period_.last_signal);
    period_.last_signal = samples.time(last - 1);
  }
  levels_ = samples.levels(samples.size - 1);
}

void PowerMonitor::first_signal(Time time) {
  period_.first_signal = period_.last_signal = time;
  if (period_.began)
    hold_interval("supply_to_signals", {*period_.began, time}, "the supply came up", "signals started");
  if (!context_.part().has_frames() || !period_.first_lamp) return;
  const Time early = time - *period_.first_lamp;
  if (period_.lamp_inherited && early <= kSignalSilence) return;
  hold_interval("signals_to_lamp", {time, *period_.first_lamp}, "the signals started", "the lamp came on");
}

void PowerMonitor::check_unpowered(const Samples& samples) {
  context_.ledger.exercise(Rule::power_sequence);
  const bool open_drain = bus_clock_ != 0;
  for (std::size_t i = 0; i < samples.size && !period_.reported; ++i) {
    const Levels levels = samples.levels(i);
    Word live = levels.high() & signals_;
    if (open_drain) {
      // Pull-ups hold an idle bus high, and one fall may be the design parking it low. Clock pulses are traffic.
      period_.unpowered_clocks += (levels_.value & ~levels.value & bus_clock_) != 0 ? 1 : 0;
      live = period_.unpowered_clocks > 1 ? bus_clock_ : 0;
    }
    levels_ = levels;
    if (live == 0) continue;
    period_.reported = true;
    violation(
        {period_.began.value_or(samples.time(i)), samples.time(i)},
        fmt::format("{} {} while the supply was off", join(pin_names(context_.part(), context_.setup.wiring, live)),
                    open_drain ? "was clocked" : "was high"),
        "hold every signal low or Z while vdd is low; a high input feeds the module through its clamp diode");
  }
  levels_ = samples.levels(samples.size - 1);
}

void PowerMonitor::check_lamp_off_first(Time now) {
  if (!context_.part().has_frames() || !period_.first_lamp) return;
  const Time lamp_off = lamp_ ? now : period_.lamp_off.value_or(now);
  Time stopped = period_.last_signal;
  if (stopped < lamp_off && lamp_off - stopped <= period_.last_step + 1_ps) stopped = lamp_off;
  if (lamp_) {
    violation({period_.last_signal, now}, "the signals stopped while the lamp was on", "switch the lamp off first");
  } else {
    hold_interval("lamp_to_signals_off", {lamp_off, stopped}, "the lamp went off", "the signals stopped");
  }
}

void PowerMonitor::hold_interval(std::string_view key, Span span, std::string_view first, std::string_view second) {
  const Limit limit = context_.part().limit(key);
  if (span.length() < Time{} - context_.ledger.doubt()) {
    violation(span, fmt::format("{} {} before {}", second, format_time(span.from - span.to), first), "");
    return;
  }
  context_.ledger.exercise(Rule::power_sequence);
  context_.ledger.interval(Rule::power_sequence, limit, span, [&] {
    return Words{
        fmt::format("{} {} after {}; {} is {}", second, format_time(span.length()), first, key, limit.text(Unit::time)),
        "", "change the sequencer's wait for this step"};
  });
}

void PowerMonitor::violation(Span span, std::string message, std::string remedy) {
  context_.ledger.require(Rule::power_sequence, false, span, [&] { return Words{message, "", remedy}; });
}

}  // namespace psim
