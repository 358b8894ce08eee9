#include "video/parallel_input.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "core/simd.hpp"
#include "core/text.hpp"
#include "video/pins.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr Word kClockPin = bit(video_pins::kClock);

/// Whether no two samples are less than `least` apart.
PSIM_VECTORISED bool spaced_at_least(const std::int64_t* offsets, std::size_t count, std::int64_t least) {
  std::uint64_t signs = 0;
  for (std::size_t i = 1; i < count; ++i) signs |= static_cast<std::uint64_t>(offsets[i] - offsets[i - 1] - least);
  return signs >> 63U == 0;
}

/// Copies the pixels of clock cycles, two samples each, for as long as the clock alternates, the control pins stay as
/// in `before_edge`, and the pins of `held` do not change at the sampling edge. Returns the number of cycles. It may
/// write a little past them.
PSIM_VECTORISED std::size_t copy_cycles(const Word* __restrict in, std::size_t cycles, Word before_edge, Word held,
                                        RawPixel* __restrict out) {
  constexpr std::size_t kChunk = 32;
  const Word watched = held | LineScanner::kControl | kClockPin;
  const auto departure = [&](std::size_t i) {
    return ((in[2 * i] ^ before_edge) & (LineScanner::kControl | kClockPin)) |
           ((in[2 * i + 1] ^ in[2 * i] ^ kClockPin) & watched);
  };
  std::size_t done = 0;
  for (; done + kChunk <= cycles; done += kChunk) {
    Word departed = 0;
    for (std::size_t i = done; i < done + kChunk; ++i) {
      departed |= departure(i);
      out[i] = static_cast<RawPixel>(in[2 * i]);
    }
    if (departed != 0) break;
  }
  for (; done < cycles && departure(done) == 0; ++done) out[done] = static_cast<RawPixel>(in[2 * done]);
  return done;
}

/// Copies the samples that differ from the one before, and returns their number. The outputs need room for all.
std::size_t copy_changes(const Samples samples, Word before, Word* __restrict values,
                         std::int64_t* __restrict offsets) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < samples.size; ++i) {
    values[count] = samples.values[i];
    offsets[count] = samples.offsets[i];
    count += std::exchange(before, samples.values[i]) != samples.values[i] ? 1 : 0;
  }
  return count;
}

}  // namespace

PixelFormat parallel_format(const Context& context) {
  if (context.part().get<VideoSettings>().ports == 1) {
    return PixelFormat::packed(video_pins::kColourField, {context.width("r"), context.width("g"), context.width("b")});
  }
  return PixelFormat::packed(video_pins::kTwoPortField,
                             {context.width("ro"), context.width("go"), context.width("bo")});
}

ParallelInput::ParallelInput(const Context& context)
    : Screen(context, parallel_format(context), context.width("de") > 0),
      idle_clock_(context.part().get<VideoSettings>().sample_on_rising ? 0 : kClockPin),
      enable_(context.width("ce") > 0 ? bit(video_pins::kClockEnable) : 0) {
  if (EdgeChecks::needed(context.part())) edges_.emplace(context);
  bursts_ = !edges_ && enable_ == 0 && context.part().get<VideoSettings>().ports == 1;
  if (context.part().get<VideoSettings>().sample_edge_given && !context.part().limit(video_rule("hold")).exists())
    launched_ = signal_mask(context.part(), context.setup.wiring) & ~kClockPin;
  context.declare(video_rule("glitch"));
  context.declare(video_rule("launch-edge"));
}

void ParallelInput::start(Time /*time*/, Levels levels, bool /*after_gap*/) {
  lose_sync();
  if (edges_) edges_->reset();
  before_ = levels;
}

// A design with other clocks gives a sample for each of their edges too. One that changes nothing has no effect, but
// it would break a burst.
Samples ParallelInput::without_repeats(const Samples& samples) {
  constexpr std::size_t kTried = 8;
  if (!bursts_ || samples.unknown != 0 || before_.unknown != 0 || samples.size < kTried ||
      std::adjacent_find(samples.values, samples.values + kTried) == samples.values + kTried)
    return samples;
  changes_.resize(std::max(changes_.size(), samples.size));
  change_offsets_.resize(changes_.size());
  const std::size_t count = copy_changes(samples, before_.value, changes_.data(), change_offsets_.data());
  return {changes_.data(), change_offsets_.data(), count, samples.base, 0};
}

void ParallelInput::feed(const Samples& all) {
  watch(all);
  const Samples samples = without_repeats(all);
  const bool bursts = bursts_ && samples.unknown == 0 && glitches().knows_clock() &&
                      spaced_at_least(samples.offsets, samples.size, glitches().least_clock_level().ps);
  for (std::size_t i = 0; i < samples.size && !stopped(); ++i) {
    step(samples.time(i), samples.levels(i));
    if (bursts && (samples.values[i] & kClockPin) != idle_clock_) i += burst(samples, i + 1);
  }
  if (scanner().locked()) context().ledger.exercise(Rule::run_unknown_value);
}

// Most hosts give two samples a cycle, and most cycles leave the syncs alone. Such runs are copied in bulk.
std::size_t ParallelInput::burst(const Samples& samples, std::size_t from) {
  const std::size_t cycles = std::min<std::size_t>((samples.size - from) / 2, LineScanner::kMostAppended);
  const Word* in = samples.values + from;
  if (cycles == 0 || (in[0] & kClockPin) != idle_clock_ || (in[1] & kClockPin) == idle_clock_) return 0;
  if ((before_.value & LineScanner::kControl) != scanner().control()) return 0;
  const std::size_t copied = copy_cycles(in, cycles, scanner().control() | idle_clock_, launched_, scanner().tail());
  scanner().advance(static_cast<int>(copied));
  if (copied == 0) return 0;
  before_ = {in[2 * copied - 1], 0};
  glitches().skip_cycles(static_cast<std::int64_t>(copied), samples.time(from + 2 * copied - 1));
  return 2 * copied;
}

void ParallelInput::step(Time time, Levels levels) {
  if ((levels.unknown & kClockPin) != 0) [[unlikely]] {
    // An unknown clock makes no edge: it is taken to stay where it was.
    if (scanner().locked()) context().require_known(time, levels, kClockPin, "while the picture was running");
    levels = {(levels.value & ~kClockPin) | (before_.value & kClockPin), levels.unknown & ~kClockPin};
  }
  const Word changed = levels.differs_from(before_);
  if (edges_ && changed != 0 && scanner().locked()) edges_->change(time, changed, (levels.value & kClockPin) != 0);
  const bool samples =
      (changed & kClockPin) != 0 && (before_.value & kClockPin) == idle_clock_ && (before_.high() & enable_) == enable_;
  if (((levels.value ^ before_.value) & kClockPin) != 0)
    glitches().clock_changed(time, (levels.value & kClockPin) != 0, samples, scanner().locked(), judging_lines());
  if (const Word control = (levels.high() ^ before_.high()) & LineScanner::kControl; control != 0) [[unlikely]]
    glitches().control_changed(time, control, levels.high(), judging_lines());
  if (samples) {
    if (launched_ != 0 && judging_lines()) check_launch(time, changed & launched_);
    de_follows_clock_ = false;
    if (before_.unknown == 0) [[likely]] {
      latch(before_.value, time, time);
    } else {
      latch_unknown(time);
    }
  } else if ((changed & kClockPin) != 0) {
    de_follows_clock_ = (changed & bit(video_pins::kDe)) != 0;
  }
  before_ = levels;
}

void ParallelInput::check_launch(Time time, Word changed) {
  // A DE that is a gated clock is valid for one half of the cycle, and the edge that ends it is the only one to see it.
  if (de_follows_clock_ && (changed & bit(video_pins::kDe)) != 0) return;
  Ledger& ledger = context().ledger;
  if (changed != 0 && ledger.doubt() > Time{}) {
    if (!std::exchange(launch_undecided_, true))
      ledger.leave_undecided(video_rule("launch-edge"), "pins change in the same sample as the clock");
    return;
  }
  ledger.require(video_rule("launch-edge"), changed == 0, {time, time}, [&] {
    const bool rising = idle_clock_ == 0;
    return Words{
        fmt::format("{} changed at the same instant as the {} clock edge, so the hold time is 0",
                    join(pin_names(context().part(), context().setup.wiring, changed)), rising ? "rising" : "falling"),
        "the data is launched on the edge that sample_edge says samples it",
        fmt::format("launch it on the other edge, the {} one, or invert the display's clock",
                    rising ? "falling" : "rising")};
  });
}

void ParallelInput::latch_unknown(Time time) {
  Word word = before_.high();
  if (scanner().locked()) {
    word |= scanner().control() & before_.unknown;
    const Word sampled = must_be_known(before_, (word & bit(video_pins::kDe)) != 0);
    context().require_known(time, before_, sampled, "at the sampling edge of the clock");
  }
  latch(word, time, time);
}

}  // namespace psim
