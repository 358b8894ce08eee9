#include "lvds/receiver.hpp"

#include "core/simd.hpp"
#include "lvds/mapping.hpp"
#include "lvds/rules.hpp"
#include "lvds/sync_search.hpp"
#include "video/causes.hpp"
#include "video/pins.hpp"

namespace psim {
namespace {

/// From its rising edge, the clock is high for four slots and low for three.
constexpr Word kClockSlots = 0b1111000;
/// More than the vertical blanking of a panel, so that some have DE.
constexpr std::size_t kWordsKept = 1 << 17;

constexpr unsigned link_shift(int link) { return static_cast<unsigned>(link * lvds_pins::kEvenLink); }
constexpr Word clock_lanes(int links) { return LvdsLink::kClock | LvdsLink::kClock << link_shift(links - 1); }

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
    : Screen(context, lvds_format(context.part().get<LvdsSettings>().mapping), true), recent_(kWordsKept) {
  links_.emplace_back(context, 0);
  if (context.part().get<VideoSettings>().ports == 1) return;
  links_.emplace_back(context, lvds_pins::kEvenLink);
  pair_.emplace(context);
  scanner().set_second_port(LinkPair::kEvenWord);
}

void LvdsReceiver::start(Time /*time*/, Levels levels, bool /*after_gap*/) {
  lose_sync();
  levels_ = levels;
  for (LvdsLink& link : links_) link.start(levels);
  if (pair_) pair_->reset();
}

void LvdsReceiver::feed(const Samples& samples) {
  watch(samples);
  if (pair_) return feed_links<2>(samples);
  feed_links<1>(samples);
}

template <int kLinks>
void LvdsReceiver::feed_links(const Samples& samples) {
  using lvds_pins::kSlots;
  const bool even = (samples.unknown & low_bits(kVddBit)) == 0 && evenly_spaced(samples.offsets, samples.size);
  for (std::size_t i = 0; i < samples.size && !stopped(); ++i) {
    ++samples_in_cycle_;
    if (samples.levels(i) == levels_) continue;
    const Word rose = samples.levels(i).high() & ~levels_.high() & clock_lanes(kLinks);
    const auto has_risen = [&](int link) { return (rose >> link_shift(link) & LvdsLink::kClock) != 0; };
    for (int link = 0; link < kLinks; ++link) {
      if (!has_risen(link)) continue;
      const std::optional<Word> slots = links_[link].end_cycle(samples.time(i), scanner().locked());
      if (const std::optional<Word> word = slots ? links_[link].complete_word(*slots) : std::nullopt)
        deliver<kLinks>(link, *word, samples.time(i));
    }
    if (rose == clock_lanes(kLinks) && even && links_.front().running() && links_.back().running()) {
      switch (samples_in_cycle_) {
        case kSlots: i = burst<kLinks, 1>(samples, i); break;
        case 2 * kSlots: i = burst<kLinks, 2>(samples, i); break;
        default: break;
      }
    }
    if (has_risen(0)) samples_in_cycle_ = 0;
    levels_ = samples.levels(i);
    for (int link = 0; link < kLinks; ++link) {
      if (has_risen(link)) {
        links_[link].begin_cycle(samples.time(i), levels_);
      } else {
        links_[link].change(samples.time(i), levels_);
      }
    }
  }
}

// Takes flawless cycles straight from evenly spaced samples. Returns the rising edge at which it had to stop.
template <int kLinks, std::size_t kSamplesPerSlot>
std::size_t LvdsReceiver::burst(const Samples& samples, std::size_t rise) {
  constexpr std::size_t kCycle = lvds_pins::kSlots * kSamplesPerSlot;
  const std::size_t first = rise;
  LvdsLink* const links = links_.data();
  const Word lanes = links_.front().lanes();
  const Word pairs = links_.front().pairs() | links_.back().pairs() << link_shift(kLinks - 1);
  for (; rise + kCycle < samples.size && !stopped(); rise += kCycle) {
    const Word* in = samples.values + rise;
    std::array<Word, kLinks> slots{};
    Word flaws = ~in[kCycle] & clock_lanes(kLinks);
    Word opposed = pairs;
    for (std::size_t slot = 0; slot < lvds_pins::kSlots; ++slot) {
      const Word value = in[slot * kSamplesPerSlot];
      flaws |= value ^ in[(slot + 1) * kSamplesPerSlot - 1];
      opposed &= value ^ value >> static_cast<unsigned>(lvds_pins::kComplement);
      for (int link = 0; link < kLinks; ++link) slots[link] = slots[link] << 1U | (value >> link_shift(link) & lanes);
    }
    for (const Word of_link : slots) flaws |= of_link >> static_cast<unsigned>(lvds_pins::kClock) ^ kClockSlots;
    if (flaws != 0 || opposed != pairs) break;
    for (int link = 0; link < kLinks; ++link)
      deliver<kLinks>(link, links[link].next_word(slots[link]), samples.time(rise + kCycle));
  }
  if (rise != first) links_.front().skip_cycles(samples.time(rise));
  return rise;
}

template <int kLinks>
inline void LvdsReceiver::deliver(int link, Word word, Time time) {
  static_assert(video_pins::kVsync == video_pins::kHsync + 1 && video_pins::kDe == video_pins::kHsync + 2);
  static_assert(2 * LinkPair::kEvenWord <= video_pins::kHsync);
  constexpr auto kToControl = static_cast<unsigned>(video_pins::kHsync - lvds_bit(kLvdsSyncLane, kLvdsHsyncSlot));
  if (link == 0) recent_[words_++ % kWordsKept] = static_cast<RawPixel>(word);
  if constexpr (kLinks == 2) {
    const std::optional<Word> both = pair_->add(link, word, time, links_[link].period(), judging_lines());
    if (!both) return;
    word = *both;
  }
  latch(word | (word << kToControl & LineScanner::kControl), time, time);
}

Explanation LvdsReceiver::explain(const Image& raw, const Image& expected) const {
  const LvdsMapping mapping = context().part().get<LvdsSettings>().mapping;
  return pair_ ? explain_two_links(raw, expected, mapping) : explain_lvds_picture(raw, expected, mapping);
}

void LvdsReceiver::blame_link() {
  Ledger& ledger = context().ledger;
  // Words that are cut by a wrong clock tell nothing.
  if (2 * std::max(links_.front().misshapen(), links_.back().misshapen()) > words_) {
    ledger.blame(with_sync_consequences(
        {lvds_rule("clock-pattern"), lvds_rule("skew"), lvds_rule("links"), lvds_rule("link-skew")}));
    return;
  }
  ledger.blame({lvds_rule("links"), lvds_rule("link-skew"), Rule::expect_image});
  const std::vector<Rule> rules = with_sync_consequences({video_rule("raster")});
  const bool sound =
      missing().empty() && std::none_of(rules.begin(), rules.end(), [&](Rule r) { return ledger.is_broken(r); });
  if (sound && !by_de()) return;
  std::vector<RawPixel> words;
  for (std::size_t i = words_ - std::min(words_, kWordsKept); i < words_; ++i) words.push_back(recent_[i % kWordsKept]);
  const Explanation why = explain_lvds_syncs(words, context().width("lane3") > 0 ? 4 : 3, by_de());
  if (why.cause.empty()) return;
  const Words cause{why.cause, "", why.remedy};
  // In a plain picture, a colour bit that lands in the slot of DE passes for DE alone.
  if (sound) {
    ledger.require(video_rule("raster"), false, {frame_end(), frame_end()}, [] {
      return Words{"the slot of DE has a colour bit, and the syncs and DE are in the slots of colours"};
    });
  }
  ledger.blame(rules, cause);
}

}  // namespace psim
