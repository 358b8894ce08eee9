#include "tmds/bit_recovery.hpp"

#include <fmt/format.h>

#include <numbers>
#include <numeric>

#include "tmds/rules.hpp"
#include "video/rules.hpp"

namespace psim::tmds {
namespace {

/// Edges are rounded to picoseconds, so a bit boundary is only known to within this.
constexpr double kEdgeRounding = 2;
/// In bits: how far an edge may be from its lane's others, and a sampling point from the middle before it is moved.
constexpr double kMostStray = 0.25;
constexpr double kMostOffCentre = 0.2;
/// The share of a cycle's mean error by which the phase follows it.
constexpr double kTrackingGain = 0.125;
/// In bits: DVI 1.0 Table 4-4, HDMI 1.3a Table 4-16.
constexpr double kMostPairSkew = 0.15;

/// The nearest whole number to a value above -64.
int nearest_whole(double value) { return static_cast<int>(value + 64.5) - 64; }

}  // namespace

BitRecovery::BitRecovery(const Referee& referee)
    : referee_(referee),
      pairs_(signal_mask(referee.context.part(), referee.context.setup.wiring) >>
             static_cast<unsigned>(tmds_pins::kComplement)),
      duty_(referee.context.part().limit(video_rule("clock-duty"))),
      pair_limit_(referee.context.declare(tmds_rule("pair"))),
      pair_limit_given_(pair_limit_.exists()) {
  changes_.reserve(kMostChanges);
  if (!pair_limit_given_) pair_limit_ = Limit::between(-Limit::kNone, 0, "0.15 of a bit; DVI 1.0 Table 4-4");
}

void BitRecovery::reset() {
  changes_.clear();
  lanes_ = {};
  alike_since_ = {};
  plain_ = false;
}

Triple BitRecovery::end_cycle(Time end) {
  const Span cycle{changes_.front().time, end};
  plain_ = referee_.judging;
  if (referee_.judging) check_duty(cycle);
  if (pairs_ != 0) check_pairs(cycle);
  return triple_of(recover(0, cycle), recover(1, cycle), recover(2, cycle));
}

Character BitRecovery::recover(int index, Span cycle) {
  Lane& lane = lanes_[index];
  const Word pin = bit(kBits * index);
  const double per_ps = kBits / cycle.length().value();
  std::array<double, kMostChanges> edges;
  std::size_t count = 0;
  Word before = opening_.high();
  for (const Change& change : changes_) {
    edges[count] = (change.time - cycle.from).value() * per_ps;
    count += ((change.levels.high() ^ before) & pin) != 0 ? 1 : 0;
    before = change.levels.high();
  }
  Character bits = (opening_.high() & pin) != 0 ? kCharacterMask : 0;
  if (count == 0) return bits;

  double drift = 0;
  double stray = 0;
  for (const double edge : std::span(edges.data(), count)) {
    const double error = edge - lane.phase - nearest_whole(edge - lane.phase);
    drift += error;
    stray = std::max(stray, std::abs(error));
  }
  const double doubt = (kEdgeRounding + 2 * referee_.context.ledger.doubt().value()) * per_ps;
  const bool strays = lane.trained && stray > kMostStray + doubt;
  if (strays && referee_.judging) {
    referee_.context.ledger.require(tmds_rule("character"), false, cycle, [&] {
      return Words{fmt::format("lane{} changes in the middle of a bit, {} from where its other edges are", index,
                               format_time(Time::rounded(stray / per_ps))),
                   "a bit is " + format_time(cycle.length() / kBits),
                   "shift the bits out at exactly ten times the rate of the clock lane, straight from a register"};
    });
  }
  if (strays || !lane.trained) {
    train(lane, {edges.data(), count});
  } else {
    lane.phase += kTrackingGain * drift / static_cast<double>(count);
  }
  if (std::abs(lane.phase + 0.5 - lane.sample_at) > kMostOffCentre) {
    lane.phase -= nearest_whole(lane.phase);
    lane.sample_at = lane.phase + 0.5;
  }
  lane.on_grid = std::abs(lane.phase) < kEdgeRounding * per_ps;
  plain_ = plain_ && lane.on_grid && stray < 2 * kEdgeRounding * per_ps;

  for (std::size_t i = 0; i < count; ++i) {
    bits ^= kCharacterMask << static_cast<unsigned>(edges[i] + 1 - lane.sample_at);
    if (referee_.judging && !strays) continue;
    const Time time = cycle.from + Time::rounded(edges[i] / per_ps);
    const double times = cycle.length().value() / std::max((time - lane.last_edge).value(), 1.0);
    ++pulses_[nearest_whole(std::min<double>(times, kMostBitsPerCycle))];
    lane.last_edge = time;
  }
  return bits & kCharacterMask;
}

// Phases wrap, so their mean is that of directions. It is kept near the last, so that no bit is lost without need.
void BitRecovery::train(Lane& lane, std::span<const double> edges) {
  constexpr double kTurn = 2 * std::numbers::pi;
  double along = 0;
  double across = 0;
  for (const double edge : edges) {
    along += std::cos(kTurn * (edge - lane.phase));
    across += std::sin(kTurn * (edge - lane.phase));
  }
  lane.phase += std::atan2(across, along) / kTurn;
  lane.trained = true;
}

void BitRecovery::check_duty(Span cycle) {
  const auto fall = std::find_if(changes_.begin(), changes_.end(),
                                 [](const Change& c) { return (c.levels.high() & bit(tmds_pins::kClock)) == 0; });
  const Span high{cycle.from, fall == changes_.end() ? cycle.to : fall->time};
  const double percent_per_ps = 100 / cycle.length().value();
  double duty = high.length().value() * percent_per_ps;
  // Four or six bits of ten are on the limit, however their edges are rounded.
  const int tenths = nearest_whole(duty / 10);
  plain_ = std::abs(duty - 10 * tenths) < kEdgeRounding * percent_per_ps;
  if (plain_) duty = 10 * tenths;
  clock_bits_ = low_bits(tenths);
  const Context& context = referee_.context;
  plain_ &= context.ledger.measure(
      video_rule("clock-duty"), duty_, duty, context.ledger.doubt().value() * percent_per_ps, high, [&] {
        return Words{fmt::format("the clock lane is high for {} of a cycle; {}", format_value(duty, Unit::percent),
                                 context.needs(duty_, duty, Unit::percent)),
                     "", "send 0000011111 through a serialiser like those of the data lanes"};
      });
}

void BitRecovery::check_pairs(Span cycle) {
  const double bit_time = cycle.length().value() / kBits;
  if (!pair_limit_given_) pair_limit_.max = std::round(kMostPairSkew * bit_time);
  const auto alike_in = [&](Levels levels) {
    const Word unknown = levels.unknown | levels.unknown >> static_cast<unsigned>(tmds_pins::kComplement);
    return ~(levels.value ^ levels.value >> static_cast<unsigned>(tmds_pins::kComplement)) & ~unknown & pairs_;
  };
  Word ever = alike_in(opening_);
  for (const Change& change : changes_) ever |= alike_in(change.levels);
  if (ever == 0) return check_pair(0, {cycle.to, cycle.to}, bit_time);
  plain_ = false;
  for (int pair = 0; pair <= kLanes; ++pair) {
    std::optional<Time>& since = alike_since_[pair];
    for (const Change& change : changes_) {
      if ((alike_in(change.levels) & bit(kBits * pair)) != 0) {
        since = since.value_or(change.time);
      } else if (since) {
        check_pair(pair, {*since, change.time}, bit_time);
        since.reset();
      }
    }
    // Wires that are joined never part.
    if (since && *since <= cycle.from) {
      check_pair(pair, {*since, cycle.to}, bit_time);
      since = cycle.to;
    }
  }
}

void BitRecovery::check_pair(int pair, Span alike, double bit_time) {
  if (!referee_.judging) return;
  const Context& context = referee_.context;
  const double length = alike.length().value();
  // Wires that change in the same sample are as close as a capture can show.
  const double doubt = length > 0 ? context.ledger.doubt().value() : 0;
  context.ledger.measure(tmds_rule("pair"), pair_limit_, length, doubt, alike, [&] {
    return Words{fmt::format("{0} and {0}_n have the same level for {1}; {2}",
                             pair == kLanes ? "clk" : fmt::format("lane{}", pair), format_time(alike.length()),
                             context.needs(pair_limit_, length, Unit::time)),
                 "a bit is " + format_time(Time::rounded(bit_time))};
  });
}

std::optional<int> BitRecovery::bits_per_cycle() const {
  constexpr std::int64_t kFewestPulses = 256;
  constexpr std::int64_t kCommon = 8;
  const std::int64_t all = std::accumulate(pulses_.begin(), pulses_.end(), std::int64_t{0});
  for (int bits = kMostBitsPerCycle; bits >= 0 && all >= kFewestPulses; --bits) {
    if (kCommon * pulses_[bits] >= all) return bits;
  }
  return std::nullopt;
}

}  // namespace psim::tmds
