#include "core/ledger.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace psim {

std::string_view status_name(Status status) {
  switch (status) {
    case Status::pass: return "pass";
    case Status::fail: return "fail";
    case Status::warn: return "warn";
    case Status::waived: return "waived";
    case Status::undecided: return "undecided";
    case Status::not_exercised: break;
  }
  return "not-exercised";
}

Ledger::Ledger(const std::vector<RuleTable>& tables, std::vector<Waiver> waivers, Time doubt, Observer& observer)
    : waivers_(std::move(waivers)), doubt_(doubt), observer_(observer) {
  for (const RuleTable table : tables) pages_.push_back({table.data(), std::vector<Entry>(table.size())});
}

void Ledger::fail_unlisted(Rule rule) {
  throw std::logic_error(std::string(info(rule).name) + " is not among the rules of the display's family");
}

void Ledger::declare(Rule rule, const Limit& limit) {
  entry(rule).declared = true;
  entry(rule).judged.limit = limit;
}

void Ledger::add_context(Rule rule, double value, const std::string& text) {
  for (Finding& finding : entry(rule).judged.findings) {
    if (finding.value == value) finding.words.context += text;
  }
}

void Ledger::add_context(Rule rule, Time time, const std::string& text) {
  for (Finding& finding : entry(rule).judged.findings) {
    if (finding.span.to == time) finding.words.context += text;
  }
}

void Ledger::note(const std::string& text) {
  constexpr std::size_t kNotesKept = 20;
  if (notes_.size() < kNotesKept && std::find(notes_.begin(), notes_.end(), text) == notes_.end()) {
    notes_.push_back(text);
  }
}

void Ledger::Tally::track(const Limit& held_to, double value, double new_margin) {
  if (new_margin >= margin) return;
  margin = new_margin;
  worst = value;
  limit = held_to;
}

bool Ledger::within(Rule rule, const Limit& limit, double value, double doubt) {
  Entry& found = entry(rule);
  found.exercised = true;
  const double margin = limit.margin(value);
  if (std::abs(margin) < doubt) {
    if (found.undecided++ == 0)
      found.why_not_judged = fmt::format("{} is within one sample, {}, of the limit; sample faster",
                                         format_value(value, info(rule).unit), format_time(doubt_));
  } else if (margin < 0) {
    return false;
  }
  found.judged.track(limit, value, margin);
  return true;
}

void Ledger::violate(Rule rule, Span span, const Describe& describe, const Limit* limit, double value) {
  if (span.from > span.to) std::swap(span.from, span.to);
  Entry& found = entry(rule);
  if (found.permitted) return;
  bool waived = false;
  for (Waiver& waiver : waivers_) {
    if (span.to < waiver.from || span.to > waiver.until) continue;
    if (std::find(waiver.rules.begin(), waiver.rules.end(), rule) == waiver.rules.end()) continue;
    ++waiver.uses;
    waived = true;
    if (found.waiver_reason.empty()) found.waiver_reason = waiver.reason;
  }
  Tally& tally = waived ? found.waived : found.judged;
  ++tally.violations;
  if (!tally.first) tally.first = span.to;
  if (limit != nullptr) tally.track(*limit, value, limit->margin(value));
  if (tally.findings.size() == kFindingsKept) return;

  Finding finding{rule, span, std::nullopt, std::nullopt, describe(), waived};
  if (limit != nullptr) {
    finding.value = value;
    finding.bound = value < limit->lowest() ? limit->lowest() : limit->highest();
  }
  tally.findings.push_back(finding);
  observer_.on_finding(finding);
}

RuleResult Ledger::result_of(Rule rule, const Entry& found) {
  Status status = found.exercised ? Status::pass : Status::not_exercised;
  if (found.undecided > 0) status = Status::undecided;
  if (found.waived.violations > 0) status = Status::waived;
  if (found.judged.violations > 0) status = info(rule).severity == Severity::fail ? Status::fail : Status::warn;
  const Tally& tally = status == Status::waived ? found.waived : found.judged;
  // A rule with and without figures must not show a passing figure beside a violation that has none.
  const bool figure_fits = tally.violations == 0 || tally.margin < 0;
  const bool judged = status != Status::undecided && status != Status::not_exercised;
  return {rule,
          status,
          tally.violations,
          found.waived.violations,
          found.undecided,
          figure_fits ? tally.worst : std::nullopt,
          tally.limit,
          tally.first,
          tally.findings,
          found.waiver_reason,
          {},
          {},
          judged                         ? ""
          : found.why_not_judged.empty() ? "nothing happened that it applies to"
                                         : found.why_not_judged};
}

std::vector<RuleResult> Ledger::results() const {
  std::vector<RuleResult> results;
  for (const Page& page : pages_) {
    for (std::size_t row = 0; row < page.entries.size(); ++row) {
      const Entry& found = page.entries[row];
      if (found.declared || found.exercised) results.push_back(result_of({page.table, row}, found));
    }
  }
  // What a model finds at the end does not account for violations that were set aside. That it saw nothing does.
  const auto only_aside = [&](Rule rule) {
    return std::ranges::any_of(pages_, [&](const Page& page) {
      return page.table == rule.table && page.entries[rule.row].aside > 0 &&
             page.entries[rule.row].aside == page.entries[rule.row].judged.violations;
    });
  };
  for (Mistake mistake : mistakes_) {
    if (mistake.rules.empty() || (!mistake.cause && only_aside(mistake.rules[0]))) continue;
    if (mistake.rules[0] != Rule::run_no_activity) std::erase_if(mistake.rules, only_aside);
    fold(mistake, results);
  }
  return results;
}

void Ledger::fold(const Mistake& mistake, std::vector<RuleResult>& results) {
  std::vector<RuleResult*> broken;
  for (const Rule rule : mistake.rules) {
    for (RuleResult& result : results) {
      const bool is_new = std::find(broken.begin(), broken.end(), &result) == broken.end();
      if (result.rule == rule && result.is_broken() && !result.follows && is_new) broken.push_back(&result);
    }
  }
  if (broken.empty() || (!mistake.cause && broken[0]->rule != mistake.rules[0])) return;
  const auto failed =
      std::find_if(broken.begin(), broken.end(), [](const RuleResult* r) { return r->status == Status::fail; });
  RuleResult& leader = failed == broken.end() ? *broken[0] : **failed;
  if (!leader.cause) leader.cause = mistake.cause;
  // A warning that explains a failure lends it its words.
  if (!leader.cause && &leader != broken[0]) leader.cause = broken[0]->cause.value_or(broken[0]->findings[0].words);
  for (RuleResult* follower : broken) {
    for (RuleResult& result : results) {
      if (follower != &leader && (&result == follower || result.follows == follower->rule))
        result.follows = leader.rule;
    }
  }
}

std::vector<Rule> Ledger::rules() const {
  std::vector<Rule> all;
  for (const Page& page : pages_) {
    for (std::size_t row = 0; row < page.entries.size(); ++row) all.push_back({page.table, row});
  }
  return all;
}

}  // namespace psim
