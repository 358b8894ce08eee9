#include "core/display.hpp"

#include <fmt/format.h>

#include "core/family.hpp"
#include "core/pinout.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr Word kPowerPins = bit(kVddBit) | bit(kBacklightBit);

}  // namespace

Display::Display(Setup setup, Observer& observer)
    : setup_(std::move(setup)),
      observer_(observer),
      ledger_(rule_tables({setup_.part.family}), setup_.waivers, setup_.sample_period, observer),
      context_{setup_, ledger_, observer},
      device_(setup_.part.family->make_device(context_)),
      moments_(context_, *device_),
      next_pause_(moments_.next()),
      still_(pins_with(setup_.part, setup_.wiring, &Pin::must_move)) {
  for (const Pin& pin : pinout(setup_.part)) {
    if (!pin.must_move || context_.width(pin.name) > 0) continue;
    for (const WiredPin& wired : wired_pins(setup_.part, setup_.wiring))
      still_ |= wired.pin.name == pin.stand_in ? wired.mask() : 0;
  }
  for (const Rule rule : {Rule::power_sequence, Rule::run_no_activity, Rule::run_unknown_value}) ledger_.declare(rule);
  ledger_.excuse(Rule::power_sequence, "the bench has no vdd or backlight pin that moved");
  if (!setup_.part.delays.empty()) {
    delays_.emplace(setup_.part, setup_.wiring, [this](const Samples& samples) { arrive(samples); });
  }
  if (context_.width("vdd") > 0 && setup_.part.has_frames()) floatable_ = signal_mask(setup_.part, setup_.wiring);
  if (context_.width("vdd") > 0 || context_.width("backlight") > 0) power_.emplace(context_);
}

void Display::feed(const Samples& samples) {
  if (samples.size == 0) return;
  if (delays_) {
    delays_->feed(samples);
  } else {
    arrive(samples);
  }
}

void Display::gap(Time time) {
  advance(time);
  if (delays_) delays_->restart();
  if (started_) ledger_.note("the recording has gaps; nothing is judged across them");
  started_ = false;
}

Time Display::next_wake() const {
  return std::min(powered_ ? device_->next_wake() : Time::never(), delays_ ? delays_->next_due() : Time::never());
}

void Display::advance(Time time) {
  if (delays_) delays_->advance(time);
  if (next_pause_ < time) pause_before(time);
  if (powered_ && started_) device_->advance(time);
}

void Display::ask_for_frames(int count, bool then_stop) {
  setup_.frames = device_->frames() + count;
  setup_.stop_at_frames = then_stop;
}

std::optional<Time> Display::stopped_at() const {
  if (stop_) return stop_;
  if (!setup_.stop_at_frames || device_->frames() < setup_.frames) return std::nullopt;
  return device_->frame_end();
}

LastChange Display::last_change(Time now) const {
  const LastChange own = device_->last_change(now);
  return first_ || own.at > supply_changed_ ? own : LastChange{supply_changed_, own.restless};
}

// Pins that change at the very time of a pause come before it, as they do at the end of a run.
void Display::pause_before(Time time) {
  if (const std::optional<Time> stopped = stopped_at()) time = std::min(time, *stopped + 1_ps);
  while (next_pause_ < time) {
    const Time now = next_pause_;
    if (powered_ && started_) device_->advance(now + 1_ps);
    if (moments_.next() == now) moments_.see(last_change(now).at, time, started_);
    look_at(next_look_ == now ? observer_.on_look(now, time) : next_look_);
  }
}

void Display::look_at(Time time) {
  next_look_ = time;
  next_pause_ = std::min(time, moments_.next());
}

void Display::arrive(const Samples& samples) {
  if (samples.time(samples.size - 1) <= next_pause_ && !first_) return arrive_between_pauses(samples);
  for (std::size_t from = 0; from < samples.size;) {
    pause_before(samples.time(from));
    if (first_) look_at(samples.time(from));
    const std::int64_t* rest = samples.offsets + from + 1;
    const std::size_t to =
        std::upper_bound(rest, samples.offsets + samples.size, (next_pause_ - samples.base).ps) - samples.offsets;
    arrive_between_pauses(samples.slice(from, to));
    from = to;
  }
}

void Display::arrive_between_pauses(const Samples& samples) {
  if (stopped_at()) return;
  observer_.on_pins(samples);
  if (!power_) {
    arrive_at_one_supply(samples);
    return;
  }
  for (std::size_t from = 0; from < samples.size && !stopped_at();) {
    std::size_t to = from + 1;
    while (to < samples.size && ((samples.values[to] ^ samples.values[from]) & kPowerPins) == 0) ++to;
    arrive_at_one_supply(samples.slice(from, to));
    from = to;
  }
}

void Display::arrive_at_one_supply(const Samples& samples) {
  const Time time = samples.time(0);
  const bool supplied = !power_ || power_->supplied(samples.levels(0));
  if (!started_) {
    levels_ = samples.levels(0);
    if (power_) power_->start(time, levels_);
  }
  if (power_) power_->feed(samples);

  if (supplied && !powered_) {
    device_->power_up(first_ ? setup_.part.power_on : time);
    device_->start(time, samples.levels(0), false);
  } else if (supplied && !started_) {
    device_->start(time, samples.levels(0), true);
  } else if (!supplied && powered_) {
    device_->advance(time);
    device_->power_down();
  }
  if (first_ || supplied != powered_) supply_changed_ = time;
  powered_ = supplied;
  started_ = true;
  first_ = false;

  if (still_ != 0) note_movement(samples);
  // Letting all its inputs float is one way to make a panel ready for its supply to go.
  const bool floating = floatable_ != 0 && (samples.unknown & samples.values[0] & floatable_) == floatable_;
  if (powered_ && !floating) device_->feed(samples);
  levels_ = samples.levels(samples.size - 1);
}

void Display::note_movement(const Samples& samples) {
  Word before = levels_.value;
  Word once = moved_once_;
  Word twice = 0;
  for (std::size_t i = 0; i < samples.size; ++i) {
    const Word changed = samples.values[i] ^ before;
    twice |= changed & once;
    once |= changed;
    before = samples.values[i];
  }
  moved_once_ = once;
  moved_ |= twice;
  still_ &= ~twice;
}

void Display::require_activity(Time end, Outcome& outcome) {
  const std::string missing = device_->missing();
  const Word telling =
      signal_mask(setup_.part, setup_.wiring) & ~pins_with(setup_.part, setup_.wiring, &Pin::free_running);
  const bool unpowered = context_.width("vdd") > 0 && !powered_;
  outcome.motionless = !missing.empty() && (unpowered ? (moved_once_ & (telling | bit(kVddBit))) == 0
                                                      : still_ != 0 && (moved_ & telling) == 0);
  ledger_.require(Rule::run_no_activity, missing.empty(), {end, end}, [&] {
    Words words{fmt::format("the display saw {} in {}", missing, format_time(end))};
    const std::string still = join(pin_names(setup_.part, setup_.wiring, still_));
    if (unpowered) {
      words.context = "vdd is low";
      words.remedy = "check what drives vdd, and the length of the run";
    } else if (still_ == 0) {
      words.remedy = "the pins move, so check which is which in the bench, and the length of the run";
    } else {
      words.message += fmt::format("; {} never moved", still);
      if (!outcome.motionless)
        words.remedy = fmt::format("other pins move, so check what drives {}, and its pin in the bench", still);
    }
    return words;
  });
  // A display that saw nothing shows nothing.
  std::vector<Rule> unshown{Rule::run_no_activity, Rule::run_blank};
  for (const Rule rule : ledger_.rules()) {
    if (info(rule).name.starts_with("expect.")) unshown.push_back(rule);
  }
  ledger_.blame(unshown);
}

Outcome Display::finish(Time end) {
  advance(stop_.value_or(end) + 1_ps);
  end = stopped_at().value_or(end);
  Outcome outcome;
  moments_.finish(end, last_change(end).at, outcome);
  device_->finish(end, outcome);
  if (power_) power_->finish(end, outcome);
  require_activity(end, outcome);
  outcome.rules = ledger_.results();
  outcome.notes = ledger_.notes();
  outcome.waivers = ledger_.waivers();
  return outcome;
}

}  // namespace psim
