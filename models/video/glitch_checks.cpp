#include "video/glitch_checks.hpp"

#include <fmt/format.h>

#include <utility>

#include "video/rules.hpp"
#include "video/settings.hpp"

namespace psim {

GlitchChecks::GlitchChecks(const Context& context)
    : context_(context),
      has_clock_(context.width("clk") > 0),
      has_supply_(context.width("vdd") > 0),
      heeded_(context.part().get<VideoSettings>().syncs == SyncUse::ignored ? bit(video_pins::kDe) : ~Word{0}),
      lines_alike_(context.part().get<VideoSettings>().steady || context.part().get<VideoSettings>().mode) {}

Time GlitchChecks::Widths::ranked(std::size_t longer) const {
  if (longer >= size()) return {};
  auto sorted = last;
  std::nth_element(sorted.begin(), sorted.begin() + longer, sorted.end(), std::greater<>());
  return sorted[longer];
}

void GlitchChecks::reset() {
  for (Control& control : pins_) control = {.edges = control.edges, .since = std::nullopt};
  hsync_widths_ = clock_widths_ = {};
  clock_since_ = Time::never();
  cycle_ = pulse_ = least_clock_level_ = {};
  unconfirmed_.reset();
}

void GlitchChecks::set_pixel(Time pixel, bool guessed) {
  cycle_ = pixel;
  least_clock_level_ = pixel / 5;
  guessed_ = guessed;
}

// A runt cuts a level in three, so one piece is at most a third of it. A fractional divider goes down to a half.
void GlitchChecks::study_clock(Time time, bool high, bool locked, bool judged) {
  if (time < clock_since_) return;
  if (knows_clock()) {
    if (judged && time - clock_since_ + context_.ledger.doubt() * 2 < least_clock_level_)
      found({video_pins::kClock, !high, {clock_since_, time}});
    return;
  }
  clock_widths_[high ? 0 : 1].add(time - clock_since_);
  if (!locked) return;
  const Time low_time = clock_widths_[0].ranked(clock_widths_[0].size() / 3);
  const Time high_time = clock_widths_[1].ranked(clock_widths_[1].size() / 3);
  cycle_ = low_time + high_time;
  least_clock_level_ = std::min(low_time, high_time) * 2 / 5;
}

void GlitchChecks::skip_cycles(std::int64_t cycles, Time last_edge) {
  clock_edges_ += 2 * cycles;
  samplings_ += cycles;
  clock_since_ = last_edge;
}

void GlitchChecks::control_changed(Time time, Word changed, Word levels, bool judged) {
  // Start-up may leave a few levels that are far too long, and runts many that are too short.
  constexpr std::size_t kLongOutliers = 3;
  if (judged) context_.ledger.exercise(video_rule("glitch"));
  for (int pin = video_pins::kHsync; pin <= video_pins::kDe; ++pin) {
    if ((changed & heeded_ & bit(pin)) == 0) continue;
    Control& control = pins_[pin - video_pins::kHsync];
    const std::size_t ended = (levels & bit(pin)) != 0 ? 0 : 1;
    if (control.since) {
      const Time width = time - *control.since;
      if (judged && is_runt(control, pin, width)) found({pin, ended == 1, {*control.since, time}});
      if (control.judged) control.longest[ended] = std::max(control.longest[ended], width);
      if (pin == video_pins::kHsync && lines_alike_) {
        hsync_widths_[ended].add(width);
        if (ended == 1)
          pulse_ = std::min(hsync_widths_[0].ranked(kLongOutliers), hsync_widths_[1].ranked(kLongOutliers));
      }
    }
    control = {control.edges + 1, time, clock_edges_, samplings_, judged, control.longest};
  }
}

bool GlitchChecks::is_runt(const Control& control, int pin, Time width) const {
  const Time at_most = width + context_.ledger.doubt() + 1_ps;
  const bool usually_longer =
      pin == video_pins::kHsync || std::min(control.longest[0], control.longest[1]) > pulse_ / 4;
  if (usually_longer && at_most < pulse_ / 4) return true;
  // A DE that is a gated clock is never high for a whole cycle.
  if (pin == video_pins::kDe && control.longest[1] < cycle_ * 19 / 20 && at_most > least_clock_level_ * 2) return false;
  if (!has_clock_) return at_most < cycle_ * 19 / 20 && !(guessed_ && pin == video_pins::kHsync);
  if (control.samplings == samplings_) return true;
  return clock_edges_ - control.clock_edges < 2 && at_most < cycle_ * 3 / 4;
}

void GlitchChecks::found(const Runt& runt) {
  if (!has_supply_) {
    report(runt);
  } else if (!unconfirmed_) {
    unconfirmed_ = runt;
  }
}

void GlitchChecks::confirm() {
  if (unconfirmed_) report(*std::exchange(unconfirmed_, std::nullopt));
}

void GlitchChecks::report(const Runt& runt) const {
  context_.ledger.require(video_rule("glitch"), false, runt.span, [&] {
    constexpr std::string_view kNames[] = {"HSYNC", "VSYNC", "DE", "the clock"};
    const std::string_view name = kNames[runt.pin - video_pins::kHsync];
    Words words{fmt::format("{} has a runt: it is {} for only {}", name, runt.high ? "high" : "low",
                            format_time(runt.span.length()))};
    if (knows_clock() && !guessed_)
      words.context = fmt::format("a {} takes {}", has_clock_ ? "clock cycle" : "pixel", format_time(cycle_));
    words.remedy = runt.pin == video_pins::kClock
                       ? "take the clock from a PLL, a register or a clock gate, not through logic"
                       : fmt::format("drive {} straight from a register, and check the comparison that makes it", name);
    return words;
  });
}

}  // namespace psim
