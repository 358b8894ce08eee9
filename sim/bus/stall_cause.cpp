#include "bus/stall_cause.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim::bus {
namespace {

bool can_stall(const BusSpec& spec) { return spec.is_memory && spec.protocol != BusProtocol::sram; }

template <class AnOutcome>
auto* picture_rule(AnOutcome& outcome) {
  const auto found = std::find_if(outcome.rules.begin(), outcome.rules.end(),
                                  [](const RuleResult& rule) { return rule.rule == Rule::expect_image; });
  return found == outcome.rules.end() ? nullptr : &*found;
}

}  // namespace

bool has_slow_memory(const Bench& bench) {
  return std::any_of(bench.buses.begin(), bench.buses.end(),
                     [](const BusSpec& spec) { return can_stall(spec) && !spec.pace.is_quickest(); });
}

std::optional<WrongPicture> WrongPicture::of(const Outcome& display, const Bench& bench, const Buses& buses) {
  const RuleResult* rule = picture_rule(display);
  if (rule == nullptr || !rule->is_broken() || rule->follows == Rule::run_no_activity) return std::nullopt;
  WrongPicture wrong;
  wrong.time_ = rule->findings[0].span.from;
  for (std::size_t i = 0; i < bench.buses.size(); ++i) {
    if (!can_stall(bench.buses[i])) continue;
    const std::optional<Stall> stall = buses.memory(i)->stall_before(wrong.time_);
    if (!wrong.memory_.empty() && (!stall || (wrong.stall_ && wrong.stall_->span.length() >= stall->span.length())))
      continue;
    wrong.memory_ = bench.buses[i].name;
    wrong.stall_ = stall;
    wrong.busy_share_ = buses.memory(i)->busy_share();
  }
  return wrong.memory_.empty() ? std::nullopt : std::optional(wrong);
}

std::string WrongPicture::stall_text() const {
  if (!stall_) return fmt::format("'{}' fell behind some time before it", memory_);
  return fmt::format("'{}' kept the design waiting for {}{}, from {} before it", memory_,
                     counted(stall_->clocks, "clock"), stall_->paused ? " with a pause" : "",
                     format_time(time_ - stall_->span.from));
}

void WrongPicture::tell(Outcome& display, const Outcome* quick) const {
  const RuleResult* with_quick = quick != nullptr ? picture_rule(*quick) : nullptr;
  const bool starved = with_quick != nullptr && with_quick->status == Status::pass;
  const std::string busy = fmt::format("busy for {} of the time", format_value(100 * busy_share_, Unit::percent));
  RuleResult& rule = *picture_rule(display);
  if (starved) {
    rule.cause = Words{"the first wrong pixel followed a stall: " + stall_text(),
                       "with a latency of 1 and no pause the picture is right; as it is, the memory was " + busy,
                       "fetch further ahead: a deeper FIFO, longer bursts, or more requests under way"};
  } else if (with_quick != nullptr && with_quick->is_broken() && with_quick->worst != rule.worst) {
    display.notes.push_back(fmt::format(
        "the first wrong pixel may have followed a stall, but that is not all: with a latency of 1 and no pause, {} "
        "still "
        "wrong",
        counted(std::llround(with_quick->worst.value_or(0)), "pixel") + (with_quick->worst == 1.0 ? " is" : " are")));
    return;
  } else if (quick == nullptr) {
    display.notes.push_back(fmt::format(
        "the first wrong pixel followed no stall: '{}' answered as soon as it could, and was {}", memory_, busy));
  } else if (with_quick != nullptr && with_quick->is_broken()) {
    display.notes.emplace_back(
        "the first wrong pixel is not the doing of a stall: the picture is as wrong with a latency of 1 and no pause");
  } else {
    return;
  }
  display.add("after_stall", starved);
}

}  // namespace psim::bus
