#include "lvds/receiver.hpp"

#include <fmt/format.h>

#include "core/simd.hpp"
#include "core/text.hpp"
#include "lvds/mapping.hpp"
#include "lvds/pins.hpp"
#include "lvds/rules.hpp"
#include "lvds/sync_search.hpp"
#include "video/causes.hpp"
#include "video/pins.hpp"

namespace psim {
namespace {

using lvds_pins::kComplement;
using lvds_pins::kSlots;

constexpr Word kClockLane = bit(lvds_pins::kClock);
constexpr Word kEachDataLane = bit(0) | bit(kSlots) | bit(2 * kSlots) | bit(3 * kSlots);
/// From its rising edge, the clock is high for four slots and low for three.
constexpr Word kClockSlots = 0b1111000;
constexpr int kHighSlots = 4;
/// Edges are rounded to picoseconds, so a slot boundary is only known to within this.
constexpr double kRounding = 2;
/// More than the vertical blanking of a panel, so that some have DE.
constexpr std::size_t kWordsKept = 1 << 17;
constexpr std::size_t kMostChanges = 256;

/// Whether the samples are evenly spaced, but for rounding.
PSIM_VECTORISED bool evenly_spaced(const std::int64_t* offsets, std::size_t count) {
  if (count < 2) return false;
  const std::int64_t least = (offsets[count - 1] - offsets[0]) / static_cast<std::int64_t>(count - 1);
  std::uint64_t excess = 0;
  for (std::size_t i = 1; i < count; ++i) excess |= static_cast<std::uint64_t>(offsets[i] - offsets[i - 1] - least);
  return excess <= 1;
}

}  // namespace

LvdsReceiver::LvdsReceiver(const Context& context)
    : Screen(context, lvds_format(context.part().get<LvdsSettings>().mapping), true),
      lanes_(signal_mask(context.part(), context.setup.wiring) & low_bits(kComplement)),
      pairs_(signal_mask(context.part(), context.setup.wiring) >> static_cast<unsigned>(kComplement)),
      skew_(context.declare(lvds_rule("skew"))),
      skew_is_assumed_(!skew_.exists()),
      recent_(kWordsKept) {
  context.declare(lvds_rule("clock-pattern"));
  context.declare(lvds_rule("pair"));
}

void LvdsReceiver::start(Time /*time*/, Levels levels, bool /*after_gap*/) {
  lose_sync();
  levels_ = levels;
  cycle_.clear();
  slots_.reset();
  steady_cycles_ = 0;
  judging_ = false;
}

void LvdsReceiver::feed(const Samples& samples) {
  watch(samples);
  const bool even = (samples.unknown & low_bits(kVddBit)) == 0 && evenly_spaced(samples.offsets, samples.size);
  for (std::size_t i = 0; i < samples.size && !stopped(); ++i) {
    ++samples_in_cycle_;
    if (samples.levels(i) == levels_) continue;
    if ((samples.levels(i).high() & ~levels_.high() & kClockLane) != 0) {
      if (!cycle_.empty()) end_cycle(samples.time(i));
      if (even && judging_ && slots_) {
        switch (samples_in_cycle_) {
          case kSlots: i = burst<1>(samples, i); break;
          case 2 * kSlots: i = burst<2>(samples, i); break;
          default: break;
        }
      }
      samples_in_cycle_ = 0;
      cycle_.assign(1, {samples.time(i), samples.levels(i)});
    } else if (!cycle_.empty() && cycle_.size() < kMostChanges) {
      cycle_.push_back({samples.time(i), samples.levels(i)});
    }
    levels_ = samples.levels(i);
  }
}

// Takes flawless cycles straight from evenly spaced samples. Returns the rising edge at which it had to stop.
template <std::size_t kSamplesPerSlot>
std::size_t LvdsReceiver::burst(const Samples& samples, std::size_t rise) {
  constexpr std::size_t kCycle = kSlots * kSamplesPerSlot;
  const std::size_t first = rise;
  for (; rise + kCycle < samples.size && !stopped(); rise += kCycle) {
    const Word* in = samples.values + rise;
    Word slots = 0;
    Word flaws = 0;
    Word opposed = pairs_;
    for (std::size_t slot = 0; slot < kSlots; ++slot) {
      const Word value = in[slot * kSamplesPerSlot];
      flaws |= value ^ in[(slot + 1) * kSamplesPerSlot - 1];
      opposed &= value ^ value >> static_cast<unsigned>(kComplement);
      slots = slots << 1U | (value & lanes_);
    }
    const bool clock_fits =
        slots >> static_cast<unsigned>(lvds_pins::kClock) == kClockSlots && (in[kCycle] & kClockLane) != 0;
    if (flaws != 0 || opposed != pairs_ || !clock_fits) break;
    deliver(slots, samples.time(rise + kCycle));
  }
  if (rise != first) {
    const Time time = samples.time(rise);
    context().ledger.interval(lvds_rule("skew"), skew_, {time, time}, [] { return Words{}; });
  }
  return rise;
}

void LvdsReceiver::end_cycle(Time end) {
  // Start-up is over at the first syncs, or once the clock has been steady for a while without any.
  constexpr int kCyclesOfStartUp = 64;
  const Span cycle{cycle_.front().time, end};
  const bool steady = std::abs((cycle.length() - period_).ps) <= period_.ps / 50 + 2 * context().ledger.doubt().ps;
  steady_cycles_ = steady ? std::min(steady_cycles_ + 1, kCyclesOfStartUp) : 0;
  if (skew_is_assumed_ && steady_cycles_ == 1) {
    skew_ = Limit::between(-Limit::kNone, std::round(cycle.length().value() / kSlots / 4), "a quarter of a slot");
    skew_.assumed = true;
  }
  period_ = cycle.length();
  judging_ = judging_ || steady_cycles_ == kCyclesOfStartUp || scanner().locked();
  if (judging_) check_pattern(cycle);
  deliver(sample_slots(cycle, judging_), end);
}

Word LvdsReceiver::sample_slots(Span cycle, bool judged) {
  Word slots = 0;
  std::size_t now = 0;
  bool reported = false;
  for (int slot = 0; slot < kSlots; ++slot) {
    const Time middle = cycle.from + cycle.length() * (2 * slot + 1) / (std::int64_t{2} * kSlots);
    while (now + 1 < cycle_.size() && cycle_[now + 1].time < middle) ++now;
    const Levels levels = cycle_[now].levels;
    slots = slots << 1U | (levels.high() & lanes_);
    if (!judged || reported) continue;
    const Word alike = ~(levels.value ^ levels.value >> static_cast<unsigned>(kComplement)) & pairs_;
    const bool known = (levels.unknown & low_bits(kVddBit)) == 0;
    if (!known && scanner().locked()) {
      context().require_known(middle, levels, low_bits(kVddBit), "in the middle of a slot");
      reported = true;
    } else if (alike != 0 && known) {
      reported = !context().ledger.require(lvds_rule("pair"), false, {middle, middle}, [&] {
        const std::string lane = pin_names(context().part(), context().setup.wiring, alike).front();
        return Words{fmt::format("{0} and {0}_n have the same level in the middle of a slot", lane)};
      });
    }
  }
  if (judged) context().ledger.exercise(Rule::run_unknown_value);
  if (judged && pairs_ != 0) context().ledger.exercise(lvds_rule("pair"));
  return slots;
}

void LvdsReceiver::check_pattern(Span cycle) {
  const auto fall =
      std::find_if(cycle_.begin(), cycle_.end(), [](const Change& c) { return (c.levels.high() & kClockLane) == 0; });
  const Time fell = fall == cycle_.end() ? cycle.to : fall->time;
  const double slot = cycle.length().value() / kSlots;
  const double high = (fell - cycle.from).value();
  const bool fits = std::abs(high - kHighSlots * slot) < slot / 2 - kRounding + context().ledger.doubt().value();
  context().ledger.require(lvds_rule("clock-pattern"), fits, {cycle.from, fell}, [&] {
    Words words{fmt::format("the clock lane is high for {} of the 7 slots of a cycle; it must be high for 4",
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

void LvdsReceiver::check_skew(Span cycle) {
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
  context().ledger.measure(
      lvds_rule("skew"), skew_, size, context().ledger.doubt().value(), {edge - Time::rounded(worst), edge}, [&] {
        const Word pins = cycle_[where].levels.differs_from(cycle_[where - 1].levels);
        return Words{
            fmt::format("{} changed {} {} a slot boundary; {}",
                        join(pin_names(context().part(), context().setup.wiring, pins)), format_value(size, Unit::time),
                        worst > 0 ? "after" : "before", context().needs(skew_, size, Unit::time)),
            "a slot is " + format_value(slot, Unit::time)};
      });
}

// The clock rises at the start of slot 5, so a word is the last five slots of one cycle and the first two of the next.
void LvdsReceiver::deliver(Word slots, Time time) {
  if (slots_) {
    const Word word = (*slots_ & kEachDataLane * 0x1FU) << 2U | (slots >> 5U & kEachDataLane * 0x3U);
    static_assert(video_pins::kVsync == video_pins::kHsync + 1 && video_pins::kDe == video_pins::kHsync + 2);
    constexpr auto kToControl = static_cast<unsigned>(video_pins::kHsync - lvds_bit(kLvdsSyncLane, kLvdsHsyncSlot));
    recent_[words_++ % kWordsKept] = static_cast<RawPixel>(word);
    latch(word | (word << kToControl & LineScanner::kControl), time, time);
  }
  slots_ = slots;
}

Explanation LvdsReceiver::explain(const Image& raw, const Image& expected) const {
  return explain_lvds_picture(raw, expected, context().part().get<LvdsSettings>().mapping);
}

void LvdsReceiver::blame_link() {
  Ledger& ledger = context().ledger;
  // Words that are cut by a wrong clock tell nothing.
  if (2 * misshapen_ > words_) {
    ledger.blame(with_sync_consequences({lvds_rule("clock-pattern"), lvds_rule("skew")}));
    return;
  }
  const std::vector<Rule> rules = with_sync_consequences({video_rule("raster")});
  if (missing().empty() && std::none_of(rules.begin(), rules.end(), [&](Rule r) { return ledger.is_broken(r); }))
    return;
  std::vector<RawPixel> words;
  for (std::size_t i = words_ - std::min(words_, kWordsKept); i < words_; ++i) words.push_back(recent_[i % kWordsKept]);
  const Explanation why = explain_lvds_syncs(words, context().width("lane3") > 0 ? 4 : 3);
  if (!why.cause.empty()) ledger.blame(rules, Words{why.cause, "", why.remedy});
}

}  // namespace psim
