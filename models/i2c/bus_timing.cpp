#include "i2c/bus_timing.hpp"

#include <fmt/format.h>

#include <utility>

namespace psim {

I2cTiming::I2cTiming(const Context& context) : context_(context) {
  for (const Rule rule :
       {i2c_rule("scl-rate"), i2c_rule("low"), i2c_rule("high"), i2c_rule("start-hold"), i2c_rule("start-setup"),
        i2c_rule("data-setup"), i2c_rule("stop-setup"), i2c_rule("bus-free"), i2c_rule("no-stop")}) {
    limits_[rule.row] = context.declare(rule);
  }
  if (constexpr Rule kHold = i2c_rule("data-hold"); context.part().limit(kHold).exists())
    limits_[kHold.row] = context.declare(kHold);
}

void I2cTiming::next_bit(Time time) {
  if (constexpr Rule kHold = i2c_rule("data-hold"); limits_[kHold.row].exists() && !state_.sda_changed)
    check(kHold, state_.fell, time, "SDA changed {} after SCL fell", "keep SDA for", "after lowering SCL");
  sda_changed(time);
}

void I2cTiming::start(Time time) {
  if (state_.in_transfer) {
    check(i2c_rule("start-setup"), state_.rose, time, "a repeated START came {} after SCL rose", "keep SCL high for",
          "before lowering SDA");
  } else {
    check(i2c_rule("bus-free"), state_.stopped, time, "a START came {} after the last STOP", "stay idle for",
          "after a STOP");
    state_ = {};
    state_.in_transfer = true;
    state_.last_edge = time;
  }
  ++state_.starts;
  state_.started = time;
  edge(time);
}

void I2cTiming::unheld_start(Time time) {
  check(i2c_rule("start-hold"), time, time, "SCL fell {} after SDA, so no target sees a START", "keep SCL high for",
        "after lowering SDA");
}

// A START and STOP with no clock between them is the design leaving its reset, not a transfer.
void I2cTiming::stop(Time time) {
  if (!state_.in_transfer) return;
  state_.in_transfer = false;
  if (!state_.clocked) return;
  check(i2c_rule("stop-setup"), state_.rose, time, "a STOP came {} after SCL rose", "keep SCL high for",
        "before releasing SDA");
  context_.ledger.exercise(i2c_rule("no-stop"));
  state_.stopped = time;
}

void I2cTiming::scl_rose(Time time) {
  if (!state_.in_transfer) return;
  check(i2c_rule("low"), state_.fell, time, "SCL was low for {}", "hold SCL low for", "");
  check(i2c_rule("data-setup"), std::exchange(state_.sda_changed, std::nullopt), time, "SDA changed {} before SCL rose",
        "set SDA", "before releasing SCL");
  if (const std::optional<Time> before = std::exchange(state_.rose, time)) check_rate({*before, time});
  state_.clocked = true;
  edge(time);
}

void I2cTiming::check_rate(Span cycle) {
  constexpr Rule kRate = i2c_rule("scl-rate");
  const Limit& limit = limits_[kRate.row];
  const Time length = cycle.length();
  shortest_[kRate.row] = std::min(shortest_[kRate.row].value_or(length), length);
  // Each of the two edges was rounded to a picosecond, so a cycle that is only that much short is on the limit.
  const double rate = hertz(length + 1_ps) <= limit.max ? std::min(hertz(length), limit.max) : hertz(length);
  const Time doubt = context_.ledger.doubt();
  context_.ledger.measure(kRate, limit, rate, rate * doubt.value() / (length + doubt).value(), cycle, [&] {
    const Limit least = Limit::between(kPicosecondsPerSecond / limit.max, Limit::kNone, "");
    return Words{fmt::format("SCL runs at {}; {}", format_hertz(rate), context_.needs(limit, rate, Unit::hertz)),
                 rate > limit.max ? fmt::format("the cycle is {} too short, and a maximum has no tolerance",
                                                format_time(Time::rounded(least.min) - length))
                                  : "",
                 context_.at_least("make each cycle", least, "long")};
  });
}

void I2cTiming::blame_rate() const {
  constexpr Rule kRate = i2c_rule("scl-rate");
  if (!context_.ledger.is_broken(kRate)) return;
  const double slowing = hertz(*shortest_[kRate.row]) / limits_[kRate.row].max;
  std::vector<Rule> rules{kRate};
  for (std::size_t row = 0; row < shortest_.size(); ++row) {
    if (row != kRate.row && shortest_[row] && shortest_[row]->value() * slowing >= limits_[row].min)
      rules.push_back({kI2cRules, row});
  }
  context_.ledger.blame(rules);
}

void I2cTiming::scl_fell(Time time) {
  if (!state_.in_transfer) return;
  check(i2c_rule("start-hold"), std::exchange(state_.started, std::nullopt), time, "SCL fell {} after a START",
        "keep SCL high for", "after lowering SDA");
  check(i2c_rule("high"), state_.rose, time, "SCL was high for {}", "leave SCL high for", "");
  state_.fell = time;
  state_.sda_changed.reset();
  edge(time);
}

void I2cTiming::edge(Time time) {
  state_.longest_pause = std::max(state_.longest_pause, time - state_.last_edge);
  state_.last_edge = time;
}

// A run may end in the middle of a transfer. That transfer was only abandoned if the bus had gone quiet.
bool I2cTiming::finish(Time end, bool stretching) {
  constexpr int kUsualStarts = 3;
  if (!state_.in_transfer || !state_.clocked) return false;
  const bool abandoned = !stretching && end - state_.last_edge > state_.longest_pause * 2;
  if (!abandoned && state_.starts <= kUsualStarts) return false;
  context_.ledger.require(i2c_rule("no-stop"), false, {state_.last_edge, state_.last_edge}, [&] {
    return Words{state_.starts > 1
                     ? fmt::format("the master never sends STOP: {} STARTs came without one", state_.starts)
                     : "the last transfer was left without a STOP"};
  });
  return abandoned;
}

void I2cTiming::check(Rule rule, std::optional<Time> from, Time to, std::string_view what, std::string_view verb,
                      std::string_view rest) {
  if (!from) return;
  const Limit& limit = limits_[rule.row];
  shortest_[rule.row] = std::min(shortest_[rule.row].value_or(Time::never()), to - *from);
  context_.ledger.interval(rule, limit, {*from, to}, [&] {
    return Words{fmt::format("{}; {}", fmt::format(fmt::runtime(what), format_time(to - *from)),
                             context_.needs(limit, (to - *from).value(), Unit::time)),
                 "", context_.at_least(verb, limit, rest)};
  });
}

}  // namespace psim
