#include "lvds/link_pair.hpp"

#include <fmt/format.h>

#include <utility>

#include "lvds/mapping.hpp"
#include "lvds/rules.hpp"

namespace psim {

LinkPair::LinkPair(const Context& context) : context_(context), skew_(context.declare(lvds_rule("link-skew"))) {
  context.declare(lvds_rule("links"));
}

std::optional<Word> LinkPair::add(int link, Word word, Time time, Time period, bool judged) {
  const Arrival now{link, word, time};
  const std::optional<Arrival> before = std::exchange(waiting_, now);
  if (!before) return std::nullopt;
  if (before->link != link && time - before->time <= period / 2) {
    waiting_.reset();
    const Arrival& odd = link == 0 ? now : *before;
    const Arrival& even = link == 0 ? *before : now;
    if (judged) judge(odd, even, period);
    return odd.word | even.word << static_cast<unsigned>(kEvenWord);
  }
  if (judged) {
    context_.ledger.require(lvds_rule("links"), false, {before->time, time}, [&] {
      return Words{fmt::format("{} has a cycle that {} lacks", before->link == 0 ? "clk" : "even_clk",
                               before->link == 0 ? "even_clk" : "clk"),
                   "one of them stands still, or they run at different rates", "send the same clock on both links"};
    });
  }
  return before->link == 0 ? std::optional(before->word) : std::nullopt;
}

void LinkPair::judge(const Arrival& odd, const Arrival& even, Time period) {
  constexpr Word kDe = bit(lvds_bit(kLvdsSyncLane, 0));
  const Span apart{std::min(odd.time, even.time), std::max(odd.time, even.time)};
  if (!skew_.exists()) {
    skew_ = Limit::between(-Limit::kNone, std::round(period.value() / 4), "a quarter of a cycle");
    skew_.assumed = true;
  }
  context_.ledger.interval(lvds_rule("link-skew"), skew_, apart, [&] {
    return Words{fmt::format("even_clk rises {} {} clk; {}", format_time(apart.length()),
                             even.time > odd.time ? "after" : "before",
                             context_.needs(skew_, apart.length().value(), Unit::time)),
                 "a cycle is " + format_time(period)};
  });
  context_.ledger.require(lvds_rule("links"), ((odd.word ^ even.word) & kDe) == 0, apart, [&] {
    const bool on_odd = (odd.word & kDe) != 0;
    return Words{fmt::format("DE is high on the {} link and low on the {} one", on_odd ? "odd" : "even",
                             on_odd ? "even" : "odd"),
                 "", "send DE on both links, and pass both through as many registers"};
  });
}

}  // namespace psim
