// The receiver while it runs. verdict.cpp has what it does at the end.
#include "tmds/receiver.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/simd.hpp"
#include "core/text.hpp"
#include "tmds/rules.hpp"
#include "video/rules.hpp"

namespace psim::tmds {
namespace {

constexpr Word kClockPin = bit(tmds_pins::kClock);
constexpr auto kToClock = static_cast<unsigned>(tmds_pins::kClock);
constexpr auto kToComplement = static_cast<unsigned>(tmds_pins::kComplement);
/// Start-up is over at the first lines or, if there are none, this long after the first tokens.
constexpr std::size_t kCyclesOfStartUp = 1 << 14;
/// The cycles by which a character is handed on after it ends, to the nearest.
constexpr std::size_t kLatency = 3;

// In characters: the skew that a source may have, and that a sink must tolerate.
constexpr double kSourceSkew = 0.2;
constexpr double kDviSinkSkew = 0.6;
constexpr Time kHdmiCableSkew = 1780_ps;

/// Whether the steps between the samples differ by no more than rounding.
PSIM_VECTORISED bool has_even_steps(const std::int64_t* offsets, std::size_t count) {
  const std::int64_t step = count < 2 ? 0 : (offsets[count - 1] - offsets[0]) / static_cast<std::int64_t>(count - 1);
  std::uint64_t excess = 0;
  for (std::size_t i = 1; i < count; ++i) excess |= static_cast<std::uint64_t>(offsets[i] - offsets[i - 1] - step);
  return step > 0 && excess <= 1;
}

}  // namespace

Receiver::Receiver(const Context& context)
    : Screen(context, PixelFormat::packed(8, {8, 8, 8}), true),
      serial_(context.width("lane0") == 1),
      referee_{context},
      recovery_(referee_),
      decoder_(referee_),
      skew_limit_(context.declare(tmds_rule("skew"))),
      skew_limit_given_(skew_limit_.exists()),
      recent_(kCyclesKept) {
  const bool hdmi = context.part().get<TmdsSettings>().hdmi;
  if (!skew_limit_given_) {
    skew_limit_.source =
        hdmi ? "0.2 of a character and 1.78 ns; HDMI 1.3a Table 4-19" : "0.6 of a character; DVI 1.0 Table 4-6";
  }
  for (const Rule rule :
       {tmds_rule("character"), tmds_rule("disparity"), tmds_rule("control-period"), hdmi_rule("guard-band")})
    context.declare(rule);
  for (std::size_t row = 0; hdmi && row < std::size(kHdmiRules); ++row) context.declare({kHdmiRules, row});
}

void Receiver::start(Time /*time*/, Levels levels, bool /*after_gap*/) {
  lose_sync();
  levels_ = levels;
  rise_.reset();
  period_ = {};
  referee_.judging = false;
  in_step_ = false;
  recovery_.reset();
  aligner_ = {};
  decoder_.reset();
}

void Receiver::feed(const Samples& samples) {
  watch(samples);
  const bool known = (samples.unknown & low_bits(kVddBit)) == 0;
  const bool even = serial_ && known && has_even_steps(samples.offsets, samples.size);
  for (std::size_t i = 0; i < samples.size && !stopped(); ++i) {
    ++samples_in_cycle_;
    if (samples.levels(i) == levels_) continue;
    if ((samples.levels(i).high() & ~levels_.high() & kClockPin) != 0) {
      if (rise_) end_cycle(samples.time(i));
      if (known && rise_ && referee_.judging && recovery_.plain()) {
        const std::size_t from = i;
        i = even && samples_in_cycle_ == kBits                    ? burst<1>(samples, i)
            : even && samples_in_cycle_ == 2 * std::size_t{kBits} ? burst<2>(samples, i)
                                                                  : uneven_burst(samples, i);
        if (i != from) levels_ = samples.levels(i - 1);
      }
      rise_ = samples.time(i);
      samples_in_cycle_ = 0;
      unknown_ = {};
      if (serial_) recovery_.begin_cycle(*rise_, levels_, samples.levels(i));
    } else if (serial_ && rise_) {
      recovery_.change(samples.time(i), samples.levels(i));
    }
    levels_ = samples.levels(i);
    if (!known) unknown_ = levels_;
  }
}

// Takes cycles like the last straight from evenly spaced samples. Returns the rising edge at which it had to stop.
template <std::size_t kSamplesPerBit>
std::size_t Receiver::burst(const Samples& samples, std::size_t rise) {
  constexpr std::size_t kCycle = kBits * kSamplesPerBit;
  const Word pairs = recovery_.pairs();
  const Word clock_bits = recovery_.clock_bits();
  if (rise + kCycle >= samples.size || std::abs((samples.time(rise + kCycle) - samples.time(rise) - period_).ps) > 1)
    return rise;
  for (; rise + kCycle < samples.size && !stopped(); rise += kCycle) {
    const Word* in = samples.values + rise;
    Word bits = 0;
    Word flaws = 0;
    Word opposed = pairs;
#pragma GCC unroll 10
    for (std::size_t k = 0; k < kBits; ++k) {
      const Word value = in[k * kSamplesPerBit];
      flaws |= value ^ in[(k + 1) * kSamplesPerBit - 1];
      opposed &= value ^ value >> kToComplement;
      bits |= (value & (tmds_pins::kEachLane | kClockPin)) << k;
    }
    const bool clock_fits = bits >> kToClock == clock_bits;
    if (flaws != 0 || opposed != pairs || !clock_fits || (in[kCycle] & kClockPin) == 0) break;
    deliver(static_cast<Triple>(bits & low_bits(tmds_pins::kClock)), samples.time(rise + kCycle));
  }
  return rise;
}

// The same from samples at any times, as other clocks or a recording bring them, if the pins only change on the tenths.
std::size_t Receiver::uneven_burst(const Samples& samples, std::size_t rise) {
  constexpr unsigned kFraction = 40;
  constexpr std::int64_t kRoundingPs = 2;
  constexpr Word kPins = tmds_pins::kEachLane | kClockPin;
  const std::int64_t per_ps = (std::int64_t{kBits} << kFraction) / period_.ps;
  const std::int64_t slack = kRoundingPs * per_ps;
  const Word pairs = recovery_.pairs();
  while (!stopped()) {
    const std::int64_t start = samples.offsets[rise];
    Word before = samples.values[rise];
    Word bits = (before & kPins) * kCharacterMask;
    Word opposed = pairs & (before ^ before >> kToComplement);
    Word strays = 0;
    Word clock_edges = 0;
    std::size_t next = rise + 1;
    for (; next < samples.size && samples.offsets[next] - start < period_.ps - 1; ++next) {
      const Word value = samples.values[next];
      const Word changed = value ^ std::exchange(before, value);
      const auto place = static_cast<Word>((samples.offsets[next] - start) * per_ps + slack);
      strays |= static_cast<std::int64_t>(place & low_bits(kFraction)) > 2 * slack ? changed : 0;
      bits ^= (changed & kPins) * (kCharacterMask << (place >> kFraction) & kCharacterMask);
      opposed &= value ^ value >> kToComplement;
      clock_edges += changed & kClockPin;
    }
    const bool ends = next < samples.size && samples.offsets[next] - start <= period_.ps + 1 &&
                      (samples.values[next] & kClockPin) != 0 && clock_edges == kClockPin;
    if (!ends || strays != 0 || opposed != pairs || bits >> kToClock != recovery_.clock_bits()) break;
    deliver(static_cast<Triple>(bits & low_bits(tmds_pins::kClock)), samples.time(next));
    rise = next;
  }
  return rise;
}

void Receiver::end_cycle(Time end) {
  const Span cycle{*rise_, end};
  if (referee_.judging) {
    context().require_known(end, serial_ ? unknown_ : levels_, low_bits(kVddBit), "during a character");
    context().ledger.require(video_rule("glitch"), cycle.length() * 2 > period_, cycle, [&] {
      return Words{fmt::format("the clock has a cycle of {} after one of {}", format_time(cycle.length()),
                               format_time(period_))};
    });
  }
  period_ = cycle.length();
  deliver(serial_ ? recovery_.end_cycle(end) : static_cast<Triple>(levels_.high() & low_bits(tmds_pins::kClock)), end);
}

inline void Receiver::deliver(Triple bits, Time end) {
  recent_[cycles_ % kCyclesKept] = bits;
  ends_[cycles_++ % kTimesKept] = end;
  aligner_.push(bits);
  Word pins = 0;
  if (referee_.judging && decoder_.take_plain(aligner_.characters(), pins)) [[likely]] {
    latch(pins, cycle_end(kLatency), end);
  } else {
    decode(end);
  }
}

void Receiver::decode(Time end) {
  if (!aligner_.locked()) {
    if (!aligner_.lock()) return;
    ever_locked_ = true;
    judged_from_ = cycles_ + kCyclesOfStartUp;
  }
  referee_.judging = referee_.judging || scanner().locked() || cycles_ >= judged_from_;
  referee_.now.from = end - period_ * aligner_.age() / kBits;
  referee_.now.to = referee_.now.from + period_;
  follow_lanes();
  const int tokens = count_tokens(aligner_.characters());
  if (decoder_.in_control_period() && tokens < kLanes) {
    if (tokens > 0 && !in_step_ && aligner_.bring_into_step()) decoder_.forgive_period();
    if (count_tokens(aligner_.characters()) == 0 && referee_.judging) {
      in_step_ = true;
      check_skew();
    }
  }
  latch(decoder_.take(aligner_.characters()), cycle_end(kLatency), end);
}

void Receiver::follow_lanes() {
  for (int lane = 0; lane < kLanes; ++lane) {
    const int late = symbol(on_lane(aligner_.characters(), lane)).legal() ? 0 : aligner_.follow(lane);
    if (late == 0) continue;
    in_step_ = false;
    referee_.fail(tmds_rule("character"), [&] {
      return Words{fmt::format("the character boundary of lane{} has moved {} {}", lane, counted(std::abs(late), "bit"),
                               late > 0 ? "later" : "earlier"),
                   "a sink loses the picture until it has found the boundary again",
                   "load the serialiser once in every ten bits, and check the four control tokens"};
    });
  }
}

void Receiver::check_skew() {
  std::array<double, kLanes> lags{};
  for (int lane = 0; lane < kLanes; ++lane) lags[lane] = aligner_.lag(lane) + recovery_.phase(lane);
  const auto [first, last] = std::minmax_element(lags.begin(), lags.end());
  const double characters = (*last - *first) / kBits;
  const double skew = std::round(characters * period_.value());
  skew_ = std::max(skew_.value_or(0), skew);
  if (!skew_limit_given_) {
    const bool hdmi = context().part().get<TmdsSettings>().hdmi;
    skew_limit_.max =
        std::round(hdmi ? kSourceSkew * period_.value() + kHdmiCableSkew.value() : kDviSinkSkew * period_.value());
  }
  Ledger& ledger = context().ledger;
  const Span span{referee_.now.from, referee_.now.from + Time::rounded(skew)};
  const auto describe = [&, early = first - lags.begin(), late = last - lags.begin()] {
    return Words{fmt::format("lane{} is {} behind lane{}; {}", late, format_value(skew, Unit::time), early,
                             context().needs(skew_limit_, skew, Unit::time)),
                 fmt::format("that is {:.3g} bits; a character has 10", characters * kBits)};
  };
  if (ledger.measure(tmds_rule("skew"), skew_limit_, skew, ledger.doubt().value(), span, describe) &&
      skew > kSourceSkew * period_.value() + ledger.doubt().value() + 1) {
    ledger.note(
        "the lanes are more than 0.2 of a character apart, which is all that a source may have at its connector; "
        "a sink tolerates it, but less is left for the cable");
  }
}

}  // namespace psim::tmds
