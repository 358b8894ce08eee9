#include "spi/timing.hpp"

#include <fmt/format.h>

#include "core/port_finder.hpp"
#include "spi/settings.hpp"

namespace psim {
namespace {

/// How a rule's finding, its remedy, and its not being exercised are told.
struct SpiPhrases {
  std::string_view what;
  std::string_view verb;
  std::string_view rest;
  std::string_view unjudged;
};

/// In the order of kSpiRules.
constexpr SpiPhrases kSpiPhrases[] = {
    {"a cycle of SCK took {}", "make each cycle", "long", "SCK never rose twice within a transfer"},
    {"SCK was high for {}", "keep SCK high for", "", "SCK never pulsed within a transfer"},
    {"SCK was low for {}", "keep SCK low for", "", "SCK never pulsed within a transfer"},
    {"MOSI changed {} before SCK rose", "set MOSI", "before SCK rises", "MOSI never changed before a bit"},
    {"MOSI changed {} after SCK rose", "keep MOSI for", "after SCK rises", "MOSI never changed after a bit"},
    {"D/C changed {} before the eighth rise of SCK", "set D/C", "before that edge", "D/C never changed before a byte"},
    {"D/C changed {} after the eighth rise of SCK", "keep D/C for", "after that edge",
     "D/C never changed after a byte"},
    {"CS fell {} before SCK rose", "lower CS", "before SCK first rises", "CS never fell before a byte"},
    {"CS rose {} after SCK rose", "keep CS low for", "after SCK last rises", "CS never rose after a byte"},
    {"CS was high for {}", "keep CS high for", "", "CS was never high between two transfers"}};
static_assert(std::size(kSpiPhrases) == std::size(kSpiRules));

}  // namespace

SpiTiming::SpiTiming(const Context& context) : context_(context) {
  for (std::size_t row = 0; row < std::size(kSpiRules); ++row) {
    const Limit write = context.declare({kSpiRules, row});
    const Limit read = context.part().limit(std::string(kSpiRules[row].limit_key).append(kSpiReadSuffix));
    gauges_[0][row].limit = write;
    gauges_[1][row].limit = read.exists() ? read : write;
  }
}

void SpiTiming::measure(Rule rule, Gauge& gauge, Span span, bool reading) {
  const Time length = span.length();
  const Limit& limit = gauge.limit;
  if (!gauge.shortest || length < *gauge.shortest) {
    gauge.shortest = length;
    const Time certain = limit.has_min() ? Time::rounded(std::ceil(limit.min)) + context_.ledger.doubt() : Time{};
    gauge.telling_below = limit.has_max() ? Time::never() : std::max(length, certain);
  }
  context_.ledger.interval(rule, limit, span, [&] {
    const SpiPhrases& phrases = kSpiPhrases[rule.row];
    return Words{fmt::format("{}{}; {}", fmt::format(fmt::runtime(phrases.what), format_time(length)),
                             reading ? " in a read" : "", context_.needs(limit, length.value(), Unit::time)),
                 rule == spi_rule("cycle") ? "that is " + format_hertz(hertz(length)) : "",
                 length.value() < limit.min ? context_.at_least(phrases.verb, limit, phrases.rest) : ""};
  });
}

void SpiTiming::blame_rate() const {
  constexpr Rule kCycle = spi_rule("cycle");
  if (!context_.ledger.is_broken(kCycle)) return;
  const auto slowing = [](const Gauge& gauge) {
    return gauge.shortest ? gauge.limit.min / gauge.shortest->value() : 0;
  };
  const Gauge& cycle = std::max(gauges_[0][kCycle.row], gauges_[1][kCycle.row],
                                [&](const Gauge& a, const Gauge& b) { return slowing(a) < slowing(b); });
  if (slowing(cycle) <= 1) return;
  std::vector<Rule> rules;
  for (std::size_t row = 0; row < std::size(kSpiRules); ++row) {
    if (context_.ledger.is_broken({kSpiRules, row}) &&
        std::max(slowing(gauges_[0][row]), slowing(gauges_[1][row])) <= slowing(cycle))
      rules.push_back({kSpiRules, row});
  }
  const std::string& reason = context_.part().get<SpiSettings>().overclock_waiver;
  if (reason.empty()) return context_.ledger.blame(rules);
  std::string remedy = context_.at_least("make each cycle", cycle.limit, "long") +
                       "; or, if your module is known to work at this rate, add to the bench:";
  for (const Rule rule : rules)
    remedy += fmt::format("\n[[waivers]]\nrule = \"{}\"\nreason = {}", info(rule).name, toml_string(reason));
  context_.ledger.blame(rules,
                        Words{fmt::format("SCK runs at {}; {} allows {}", format_hertz(hertz(*cycle.shortest)),
                                          context_.part().label, format_hertz(kPicosecondsPerSecond / cycle.limit.min)),
                              "the picture is that of a chip that keeps up", remedy});
}

void SpiTiming::explain_unjudged() const {
  for (const RuleResult& result : context_.ledger.results()) {
    if (result.rule.table != kSpiRules || result.status != Status::not_exercised) continue;
    const bool of_cs = info(result.rule).name.starts_with("spi.cs-");
    context_.ledger.excuse(result.rule, !gauges_[0][result.rule.row].limit.exists() ? "the part has no limit for it"
                                        : of_cs && context_.width("cs") == 0
                                            ? "there is no CS pin"
                                            : std::string(kSpiPhrases[result.rule.row].unjudged));
  }
}

}  // namespace psim
