#include "lvds/link.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "lvds/rules.hpp"

namespace psim {
namespace {

using lvds_pins::kComplement;
using lvds_pins::kSlots;

constexpr Word kFirstWires = LvdsLink::kEachDataLane | LvdsLink::kClock;
constexpr Word kLinkWires = kFirstWires | kFirstWires << static_cast<unsigned>(kComplement);
constexpr int kHighSlots = 4;
/// Edges are rounded to picoseconds, so a slot boundary is only known to within this.
constexpr double kRounding = 2;
constexpr std::size_t kMostChanges = 256;

}  // namespace

LvdsLink::LvdsLink(const Context& context, int shift)
    : context_(context),
      shift_(shift),
      pins_(signal_mask(context.part(), context.setup.wiring) >> shift_ & kLinkWires),
      lanes_(pins_ & kFirstWires),
      pairs_(pins_ >> static_cast<unsigned>(kComplement)),
      skew_(context.declare(lvds_rule("skew"))),
      skew_is_assumed_(!skew_.exists()) {
  context.declare(lvds_rule("clock-pattern"));
  context.declare(lvds_rule("pair"));
}

std::vector<std::string> LvdsLink::names(Word pins) const {
  return pin_names(context_.part(), context_.setup.wiring, pins << shift_);
}

void LvdsLink::start(Levels levels) {
  levels_ = own(levels);
  cycle_.clear();
  slots_.reset();
  steady_cycles_ = 0;
  judging_ = false;
}

void LvdsLink::change(Time time, Levels levels) {
  if (own(levels) == levels_) return;
  levels_ = own(levels);
  if (!cycle_.empty() && cycle_.size() < kMostChanges) cycle_.push_back({time, levels_});
}

void LvdsLink::begin_cycle(Time time, Levels levels) {
  levels_ = own(levels);
  cycle_.assign(1, {time, levels_});
}

void LvdsLink::skip_cycles(Time end) {
  context_.ledger.interval(lvds_rule("skew"), skew_, {end, end}, [] { return Words{}; });
}

std::optional<Word> LvdsLink::end_cycle(Time end, bool locked) {
  // Start-up is over at the first syncs, or once the clock has been steady for a while without any.
  constexpr int kCyclesOfStartUp = 64;
  if (cycle_.empty()) return std::nullopt;
  const Span cycle{cycle_.front().time, end};
  const bool steady = std::abs((cycle.length() - period_).ps) <= period_.ps / 50 + 2 * context_.ledger.doubt().ps;
  steady_cycles_ = steady ? std::min(steady_cycles_ + 1, kCyclesOfStartUp) : 0;
  if (skew_is_assumed_ && steady_cycles_ == 1) {
    skew_ = Limit::between(-Limit::kNone, std::round(cycle.length().value() / kSlots / 4), "a quarter of a slot");
    skew_.assumed = true;
  }
  period_ = cycle.length();
  judging_ = judging_ || steady_cycles_ == kCyclesOfStartUp || locked;
  if (judging_) check_pattern(cycle);
  return sample_slots(cycle, locked);
}

Word LvdsLink::sample_slots(Span cycle, bool locked) {
  Word slots = 0;
  std::size_t now = 0;
  bool reported = false;
  for (int slot = 0; slot < kSlots; ++slot) {
    const Time middle = cycle.from + cycle.length() * (2 * slot + 1) / (std::int64_t{2} * kSlots);
    while (now + 1 < cycle_.size() && cycle_[now + 1].time < middle) ++now;
    const Levels levels = cycle_[now].levels;
    slots = slots << 1U | (levels.high() & lanes_);
    if (!judging_ || reported) continue;
    const Word alike = ~(levels.value ^ levels.value >> static_cast<unsigned>(kComplement)) & pairs_;
    const bool known = levels.unknown == 0;
    if (!known && locked) {
      context_.require_known(middle, {levels.value << shift_, levels.unknown << shift_}, low_bits(kVddBit),
                             "in the middle of a slot");
      reported = true;
    } else if (alike != 0 && known) {
      reported = !context_.ledger.require(lvds_rule("pair"), false, {middle, middle}, [&] {
        const std::string lane = names(alike).front();
        return Words{fmt::format("{0} and {0}_n have the same level in the middle of a slot", lane)};
      });
    }
  }
  if (judging_) context_.ledger.exercise(Rule::run_unknown_value);
  if (judging_ && pairs_ != 0) context_.ledger.exercise(lvds_rule("pair"));
  return slots;
}

void LvdsLink::check_pattern(Span cycle) {
  const auto fall =
      std::find_if(cycle_.begin(), cycle_.end(), [](const Change& c) { return (c.levels.high() & kClock) == 0; });
  const Time fell = fall == cycle_.end() ? cycle.to : fall->time;
  const double slot = cycle.length().value() / kSlots;
  const double high = (fell - cycle.from).value();
  const bool fits = std::abs(high - kHighSlots * slot) < slot / 2 - kRounding + context_.ledger.doubt().value();
  context_.ledger.require(lvds_rule("clock-pattern"), fits, {cycle.from, fell}, [&] {
    Words words{fmt::format("the {}clock lane is high for {} of the 7 slots of a cycle; it must be high for 4",
                            shift_ == 0 ? "" : "even link's ",
                            format_value(std::round(high / slot * 10) / 10, Unit::none))};
    if (std::llround(high / slot * 2) == 6) {
      words.context = "that is the pattern inverted: the clock pair may be swapped";
      words.remedy = "exchange the two wires of the clock pair, or send 1100011 and not its inverse";
    }
    return words;
  });
  misshapen_ += fits ? 0 : 1;
  if (fits) check_skew(cycle);
}

void LvdsLink::check_skew(Span cycle) {
  const double slot = cycle.length().value() / kSlots;
  double worst = 0;
  std::size_t where = 0;
  for (std::size_t i = 1; i < cycle_.size(); ++i) {
    const double offset = (cycle_[i].time - cycle.from).value();
    const double skew = offset - std::floor(offset / slot + 0.5) * slot;
    if (std::abs(skew) > std::max(std::abs(worst), kRounding)) {
      worst = skew;
      where = i;
    }
  }
  const Time edge = cycle_[where].time;
  const double size = std::round(std::abs(worst));
  context_.ledger.measure(
      lvds_rule("skew"), skew_, size, context_.ledger.doubt().value(), {edge - Time::rounded(worst), edge}, [&] {
        const Word pins = cycle_[where].levels.differs_from(cycle_[where - 1].levels);
        return Words{
            fmt::format("{} changed {} {} a slot boundary; {}", join(names(pins)), format_value(size, Unit::time),
                        worst > 0 ? "after" : "before", context_.needs(skew_, size, Unit::time)),
            "a slot is " + format_value(slot, Unit::time)};
      });
}

}  // namespace psim
