#include "dcs/parallel_timing.hpp"

#include <fmt/format.h>

namespace psim::dcs {
namespace {

/// What ends the key of a limit, for each Access.
constexpr std::string_view kAccessSuffixes[] = {"", "_read", "_memory_read"};
constexpr std::string_view kAccessKey = "i8080_access";
constexpr std::string_view kReadHoldKey = "i8080_read_hold";

/// How a rule is told. {0} is the strobe, and {1} the interval.
struct Phrases {
  std::string_view what;
  /// For an interval that is negative.
  std::string_view reversed;
  std::string_view verb;
  std::string_view rest;
  std::string_view unjudged;
};

/// In the order of kI8080Rules.
constexpr Phrases kPhrases[] = {
    {"{0} fell again after {1}", "", "leave", "from one fall of {0} to the next", "no strobe followed another"},
    {"{0} was high for {1} before the next strobe", "WR and RD were low together for {1}", "keep {0} high for", "",
     "no strobe followed another"},
    {"{0} was low for {1}", "", "keep {0} low for", "", "there was no strobe"},
    {"DB changed {1} before {0} rose", "", "set the data", "before raising {0}", "DB never changed before a write"},
    {"DB changed {1} after {0} rose", "", "keep the data for", "after raising {0}", "DB never changed after a write"},
    {"D/C changed {1} before {0} fell", "D/C changed {1} after {0} fell, while it was low", "set D/C",
     "before lowering {0}", "D/C never changed before a strobe"},
    {"D/C changed {1} after {0} rose", "", "keep D/C for", "after raising {0}", "D/C never changed after a strobe"},
    {"CS fell {1} before {0} rose", "", "lower CS", "before raising {0}", "CS never fell before a strobe"},
    {"CS rose {1} after {0} rose", "CS rose {1} before {0} did", "keep CS low for", "after raising {0}",
     "CS never rose after a strobe"},
    {"a strobe for another chip fell {1} after CS rose", "", "raise CS", "before that strobe",
     "no strobe came while CS was high"},
    {"the design drove DB {1} after RD rose", "the design drove DB during a read, from {1} before RD rose", "wait",
     "after raising RD before driving DB", "the design was not seen to drive DB after a read"}};
static_assert(std::size(kPhrases) == std::size(kI8080Rules));

std::string key_for(std::string_view key, Access access) {
  return std::string(key).append(kAccessSuffixes[static_cast<int>(access)]);
}

}  // namespace

std::map<std::string, LimitKey> parallel_read_limits() {
  std::map<std::string, LimitKey> keys{{std::string(kReadHoldKey), {}}};
  for (const Access access : {Access::read, Access::memory_read}) {
    keys[key_for(kAccessKey, access)] = {Unit::time, Bound::most};
    for (const Rule rule : {i8080_rule("cycle"), i8080_rule("high"), i8080_rule("low"), i8080_rule("cs-setup")})
      keys[key_for(info(rule).limit_key, access)] = {};
  }
  return keys;
}

ParallelTiming::ParallelTiming(const Context& context) : context_(context) {
  for (std::size_t row = 0; row < std::size(kI8080Rules); ++row) {
    const Limit usual = context.declare({kI8080Rules, row});
    for (const Access access : {Access::write, Access::read, Access::memory_read}) {
      const Limit own = context.part().limit(key_for(kI8080Rules[row].limit_key, access));
      limits_[static_cast<int>(access)][row] = own.exists() ? own : usual;
    }
  }
}

void ParallelTiming::judge(Rule rule, Span span, Access access) const {
  const Limit& limit = limits_[static_cast<int>(access)][rule.row];
  context_.ledger.interval(rule, limit, span, [&] { return words(rule, span.length(), access, limit); });
}

Words ParallelTiming::words(Rule rule, Time length, Access access, const Limit& limit) const {
  const Phrases& phrases = kPhrases[rule.row];
  const bool is_reversed = length < Time{};
  const auto filled = [&](std::string_view text) {
    return fmt::format(fmt::runtime(text), access == Access::write ? "WR" : "RD", format_time({std::abs(length.ps)}));
  };
  return {fmt::format("{}; {}", filled(is_reversed ? phrases.reversed : phrases.what),
                      context_.needs(limit, length.value(), Unit::time)),
          access == Access::memory_read ? "in a read of the frame memory" : "",
          is_reversed || limit.min <= 0 ? "" : context_.at_least(filled(phrases.verb), limit, filled(phrases.rest))};
}

Time ParallelTiming::access_time(Access access) const {
  const Limit limit = context_.part().limit(key_for(kAccessKey, access));
  return std::max(1_ps, Time::rounded(limit.has_max() ? limit.max : 0));
}

Time ParallelTiming::hold_time() const {
  const Limit limit = context_.part().limit(kReadHoldKey);
  return std::max(1_ps, Time::rounded(limit.has_min() ? limit.min : 0));
}

void ParallelTiming::finish() const {
  context_.ledger.blame({i8080_rule("cycle"), i8080_rule("high"), i8080_rule("low")});
  for (const RuleResult& result : context_.ledger.results()) {
    if (result.rule.table != kI8080Rules || result.status != Status::not_exercised) continue;
    const bool lacks_cs = info(result.rule).name.starts_with("i8080.cs-") && context_.width("cs") == 0;
    context_.ledger.excuse(result.rule,
                           std::string(lacks_cs ? "there is no CS pin" : kPhrases[result.rule.row].unjudged));
  }
}

}  // namespace psim::dcs
