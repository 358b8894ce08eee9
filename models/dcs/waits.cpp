#include "dcs/waits.hpp"

#include <fmt/format.h>

#include <utility>

#include "dcs/rules.hpp"

namespace psim::dcs {
namespace {

/// No sheet has this one, so no built-in part does.
constexpr std::string_view kPowerOnWait = "power_on_wait";
constexpr std::string_view kResetWait = "reset_wait";
constexpr std::string_view kResetToSlpout = "reset_to_slpout";
constexpr std::string_view kSwresetWait = "swreset_wait";
constexpr std::string_view kSwresetAsleep = "swreset_asleep_to_slpout";
constexpr std::string_view kSwresetAwake = "swreset_awake_to_slpout";
constexpr std::string_view kSleepWait = "sleep_wait";
constexpr std::string_view kSlpoutToSlpin = "slpout_to_slpin";
constexpr std::string_view kSlpinToSlpout = "slpin_to_slpout";

constexpr std::string_view kPowerOn = "power-on";
constexpr std::string_view kResetEnd = "the reset ended";

}  // namespace

std::map<std::string, LimitKey> wait_limits() {
  std::map<std::string, LimitKey> keys;
  for (const std::string_view key : {kPowerOnWait, kResetWait, kResetToSlpout, kSwresetWait, kSwresetAsleep,
                                     kSwresetAwake, kSleepWait, kSlpoutToSlpin, kSlpinToSlpout})
    keys[std::string(key)] = {};
  return keys;
}

Waits::Waits(const Context& context) : context_(context) {
  context.ledger.declare(dcs_rule("wait"), context.part().limit(kResetWait));
  context.ledger.excuse(dcs_rule("wait"), "no command followed a reset, SLPOUT or SLPIN");
}

void Waits::power_on(Time time) {
  forget();
  for_any_ = {time, kPowerOn, kPowerOnWait};
}

void Waits::reset(Time time) {
  for_any_ = {time, kResetEnd, kResetWait};
  for_waking_ = {time, kResetEnd, kResetToSlpout};
  for_sleeping_.reset();
}

void Waits::command(const Command& command, Time time, bool awake) {
  // Nothing is lost with a NOP.
  if (command.code == nop) return;
  const bool wakes = command.code == slpout && !awake;
  const bool sleeps = command.code == slpin && awake;
  if (wakes) judge(for_waking_, command, time);
  if (sleeps) judge(for_sleeping_, command, time);
  judge(for_any_, command, time);

  if (wakes || sleeps) for_any_ = {time, command.name, kSleepWait};
  if (wakes) for_sleeping_ = {time, command.name, kSlpoutToSlpin};
  if (sleeps) for_waking_ = {time, command.name, kSlpinToSlpout};
  if (command.code != swreset) return;
  for_any_ = {time, command.name, kSwresetWait};
  const std::string_view key = awake ? kSwresetAwake : kSwresetAsleep;
  if (context_.part().limit(key).exists()) for_waking_ = {time, command.name, key};
}

void Waits::judge(std::optional<Wait>& wait, const Command& command, Time time) const {
  if (!wait) return;
  const Wait ended = *std::exchange(wait, std::nullopt);
  const Limit limit = context_.part().limit(ended.key);
  const Span span{ended.from, time};
  context_.ledger.interval(dcs_rule("wait"), limit, span, [&] {
    const std::string_view otherwise =
        ended.event == kPowerOn ? ", or set a negative power_on if the supply is up earlier" : "";
    return Words{fmt::format("{} came {} after {}; {}", command_text(command), format_time(span.length()), ended.event,
                             context_.needs(limit, span.length().value(), Unit::time)),
                 "the model obeys it; a chip may not",
                 context_.at_least("wait", limit, fmt::format("before it{}", otherwise))};
  });
}

}  // namespace psim::dcs
