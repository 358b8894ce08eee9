#include "video/edge_checks.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "video/pins.hpp"
#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {

EdgeChecks::EdgeChecks(const Context& context)
    : context_(context),
      fastest_(context.part().limit(video_rule("clock-rate"))),
      duty_(context.part().limit(video_rule("clock-duty"))),
      setup_(context.part().limit(video_rule("setup"))),
      hold_(context.part().limit(video_rule("hold"))),
      data_(signal_mask(context.part(), context.setup.wiring) &
            ~(bit(video_pins::kClock) | bit(video_pins::kHsync) | bit(video_pins::kVsync))),
      on_rising_(context.part().get<VideoSettings>().sample_on_rising) {
  fastest_.min = -Limit::kNone;
}

bool EdgeChecks::needed(const Part& part) {
  return part.limit(video_rule("clock-duty")).exists() || part.limit(video_rule("setup")).exists() ||
         part.limit(video_rule("hold")).exists();
}

void EdgeChecks::reset() {
  rose_.reset();
  data_changed_.reset();
  sampled_.reset();
}

void EdgeChecks::change(Time time, Word changed, bool clock_high) {
  if ((changed & bit(video_pins::kClock)) != 0) {
    if (clock_high) {
      clock_rose(time);
    } else {
      fell_ = time;
    }
    if (clock_high == on_rising_) {
      if (data_changed_) {
        const Span span{*data_changed_, time};
        setups_.check(span.length().value(), [&] {
          hold_stable(video_rule("setup"), setup_, span, last_data_);
          return setup_.margin(span.length().value()) >= 0;
        });
      }
      data_changed_.reset();
      sampled_ = time;
    }
  }
  if ((changed & data_) == 0) return;
  if (sampled_) {
    const Span span{*sampled_, time};
    holds_.check(span.length().value(), [&] {
      hold_stable(video_rule("hold"), hold_, span, changed & data_);
      return hold_.margin(span.length().value()) >= 0;
    });
  }
  sampled_.reset();
  data_changed_ = time;
  last_data_ = changed & data_;
}

void EdgeChecks::clock_rose(Time time) {
  const std::optional<Time> before = std::exchange(rose_, time);
  if (!before) return;
  const Span cycle{*before, time};
  const double period = cycle.length().value();
  // The mean rate of each line is judged elsewhere. A cycle only counts here if it is too short, by more than the
  // rounding of its edges.
  if (fastest_.margin(kPicosecondsPerSecond / (period + 0.999)) < 0) {
    context_.ledger.rate(video_rule("clock-rate"), fastest_, cycle, 1, [&] {
      return Words{fmt::format("a clock cycle takes {}, which is {}; {}", format_time(cycle.length()),
                               format_hertz(hertz(cycle.length())),
                               context_.needs(fastest_, Limit::kNone, Unit::hertz))};
    });
  }
  double duty = 100 * (fell_ - *before).value() / period;
  duties_.check(duty, [&] {
    // Edges are rounded to picoseconds, so a clock that is exactly on its limit may seem to miss it by less than one.
    if (const double margin = duty_.margin(duty); margin < 0 && -margin * period / 100 < 0.999) {
      duty = std::clamp(duty, duty_.min, duty_.max);
    }
    const double doubt = 100 * context_.ledger.doubt().value() / period;
    return context_.ledger.measure(video_rule("clock-duty"), duty_, duty, doubt, {*before, fell_}, [&] {
      return Words{fmt::format("the clock is high for {} of a cycle; {}", format_value(duty, Unit::percent),
                               context_.needs(duty_, duty, Unit::percent))};
    });
  });
}

void EdgeChecks::hold_stable(Rule rule, const Limit& limit, Span span, Word pins) {
  context_.ledger.interval(rule, limit, span, [&] {
    const std::string names = join(pin_names(context_.part(), context_.setup.wiring, pins));
    const std::string_view edge = on_rising_ ? "rising" : "falling";
    Words words{fmt::format("{} changed {} {} the {} clock edge; {}", names, format_time(span.length()),
                            rule == video_rule("setup") ? "before" : "after", edge,
                            context_.needs(limit, span.length().value(), Unit::time))};
    if (rule == video_rule("hold") && span.length() == Time{}) {
      words.context = "the hold time is 0: the data is launched on the edge that samples it";
      words.remedy = fmt::format("launch it on the other edge, the {} one, or invert the panel's clock",
                                 on_rising_ ? "falling" : "rising");
    }
    return words;
  });
}

}  // namespace psim
