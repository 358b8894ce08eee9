#include "spi/reset_pin.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/excuses.hpp"
#include "spi/pins.hpp"

namespace psim {

ResetPin::ResetPin(const Context& context, Rule width)
    : context_(context),
      width_(width),
      limit_(context.declare(width)),
      mask_(context.width("rst") > 0 ? bit(spi_pins::kRst) : 0) {}

void ResetPin::begin(Time time, Levels levels, std::optional<Time> powered_at) {
  levels_ = levels;
  from_start_ = (mask_ & ~levels.value) != 0;
  start_known_ = powered_at.has_value();
  fell_.reset();
  if (from_start_ && (levels.unknown & mask_) == 0) fell_ = std::min(time, powered_at.value_or(time));
}

// Z is high, as modules pull the pin up. X leaves the level as it was.
std::optional<Span> ResetPin::move(Time time, Levels levels) {
  levels_ = levels;
  if ((levels.x() & mask_) != 0) {
    if (pulsed_) context_.require_known(time, levels, mask_, "after the design had started");
    return std::nullopt;
  }
  if ((levels.value & mask_) == 0) {
    fell_ = fell_.value_or(time);
    return std::nullopt;
  }
  const bool from_start = std::exchange(from_start_, false);
  if (!fell_) return std::nullopt;
  const Span pulse{*std::exchange(fell_, std::nullopt), time};
  // A register that starts at 0 and is set by the design's first clock makes no pulse.
  const std::optional<double>& design_clock = context_.setup.design_clock;
  const bool is_short = pulse.length().value() < limit_.min;
  if (from_start && is_short && design_clock && hertz(pulse.length()) >= *design_clock) return std::nullopt;
  pulsed_ = true;
  first_pulse_.reset();
  if (!from_start || !is_short) {
    judge(pulse);
  } else if (start_known_) {
    // It may be the design's own reset, with the pulse that is meant still to come.
    first_pulse_ = pulse;
  }
  return pulse;
}

void ResetPin::judge(Span pulse) const {
  context_.ledger.interval(width_, limit_, pulse, [&] {
    return Words{fmt::format("the reset pin was low for {}; {}", format_time(pulse.length()),
                             context_.needs(limit_, pulse.length().value(), Unit::time)),
                 "", context_.at_least("hold it low for", limit_, "")};
  });
}

void ResetPin::finish() {
  if (first_pulse_) judge(*std::exchange(first_pulse_, std::nullopt));
  excuse_unjudged(context_.ledger, {{width_, mask_ == 0 ? "there is no rst pin" : "no whole pulse of rst was seen"}});
}

}  // namespace psim
