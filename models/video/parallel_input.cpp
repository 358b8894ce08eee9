#include "video/parallel_input.hpp"

#include "core/simd.hpp"
#include "video/pins.hpp"
#include "video/settings.hpp"

namespace psim {
namespace {

constexpr Word kClockPin = bit(video_pins::kClock);

/// Copies the pixels of clock cycles, two samples each, for as long as the clock alternates and the control pins
/// stay as in `before_edge`. Returns the number of cycles. It may write a little past them.
PSIM_VECTORISED std::size_t copy_cycles(const Word* __restrict in, std::size_t cycles, Word before_edge,
                                        RawPixel* __restrict out) {
  constexpr std::size_t kChunk = 32;
  const auto departure = [&](std::size_t i) {
    return ((in[2 * i] ^ before_edge) & (LineScanner::kControl | kClockPin)) |
           (~(in[2 * i + 1] ^ before_edge) & kClockPin);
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
      idle_clock_(context.part().get<VideoSettings>().sample_on_rising ? 0 : kClockPin) {
  if (EdgeChecks::needed(context.part())) edges_.emplace(context);
  bursts_ = !edges_ && context.part().get<VideoSettings>().ports == 1;
}

void ParallelInput::start(Time /*time*/, Levels levels, bool /*after_gap*/) {
  lose_sync();
  if (edges_) edges_->reset();
  before_ = levels;
}

void ParallelInput::feed(const Samples& samples) {
  note_driven(samples);
  const bool bursts = bursts_ && samples.unknown == 0;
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
  if (!scanner().locked()) return 0;
  const std::size_t copied = copy_cycles(in, cycles, scanner().control() | idle_clock_, scanner().tail());
  scanner().advance(static_cast<int>(copied));
  if (copied > 0) before_ = {in[2 * copied - 1], 0};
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
  if ((changed & kClockPin) != 0 && (before_.value & kClockPin) == idle_clock_) {
    if (before_.unknown == 0) [[likely]] {
      latch(before_.value, time, time);
    } else {
      latch_unknown(time);
    }
  }
  before_ = levels;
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
