#pragma once

#include <cstdint>
#include <vector>

#include "core/limit.hpp"
#include "core/observer.hpp"

namespace psim {

/// Accepts the violations of some rules during some time.
struct Waiver {
  std::vector<Rule> rules;
  std::string reason;
  Time from = Time{} - Time::never();
  Time until = Time::never();
  std::int64_t uses = 0;
};

enum class Status { pass, fail, warn, waived, undecided, not_exercised };

std::string_view status_name(Status status);

/// All that is known about one rule after a run.
struct RuleResult {
  Rule rule{};
  Status status = Status::not_exercised;
  /// Violations that are not waived, or those that are if there are no others.
  std::int64_t count = 0;
  std::int64_t waived = 0;
  std::int64_t undecided = 0;
  /// The value with the least margin, and the limit that it was held to.
  std::optional<double> worst;
  Limit limit;
  std::optional<Time> first;
  std::vector<Finding> findings;
  std::string waiver_reason;
  /// The mistake behind the findings, where one was found. Reports tell it first.
  std::optional<Words> cause;
  /// The broken rule that this one follows from. Reports fold it under that.
  std::optional<Rule> follows;
  /// Why it is undecided or not exercised; otherwise empty.
  std::string why_not_judged;

  bool is_broken() const { return status == Status::fail || status == Status::warn; }
};

/// Keeps the margins and the first few findings of each rule, and counts the rest.
class Ledger {
 public:
  static constexpr std::size_t kFindingsKept = 5;
  /// Called only for the findings that are kept, so that a run full of faults formats no more than a clean one.
  using Describe = std::function<Words()>;

  /// It keeps the rules of `tables`, in their order. `doubt` is the sample period of a sampled capture, or 0.
  Ledger(const std::vector<RuleTable>& tables, std::vector<Waiver> waivers, Time doubt, Observer& observer);

  /// Lists the rule in the results, with the limit to show if it is never measured.
  void declare(Rule rule, const Limit& limit = {});

  /// Holds `value`, known to within `doubt`, to `limit`. Returns false if it is certainly past it.
  template <class Describer>
  bool measure(Rule rule, const Limit& limit, double value, double doubt, Span span, const Describer& describe) {
    if (!limit.exists() || within(rule, limit, value, doubt)) return true;
    violate(rule, span, std::cref(describe), &limit, value);
    return false;
  }

  /// Holds the length of `span` to `limit`.
  template <class Describer>
  bool interval(Rule rule, const Limit& limit, Span span, const Describer& describe) {
    return measure(rule, limit, span.length().value(), doubt_.value(), span, describe);
  }

  /// Holds the rate of `cycles` cycles in `span` to `limit`.
  template <class Describer>
  bool rate(Rule rule, const Limit& limit, Span span, double cycles, const Describer& describe) {
    const double value = hertz(span.length(), cycles);
    const double doubt = value * doubt_.value() / (span.length() + doubt_).value();
    return measure(rule, limit, value, doubt, span, describe);
  }

  /// Judges a rule that has no figure.
  template <class Describer>
  bool require(Rule rule, bool holds, Span span, const Describer& describe) {
    exercise(rule);
    if (!holds) violate(rule, span, std::cref(describe), nullptr, 0);
    return holds;
  }

  /// Notes that the rule was judged and held.
  void exercise(Rule rule) { entry(rule).exercised = true; }
  /// Notes that the rule could not be judged either way.
  void leave_undecided(Rule rule, const std::string& why) {
    exercise(rule);
    ++entry(rule).undecided;
    excuse(rule, why);
  }
  /// Says why the rule is not judged, should it never be: "there is no DE pin".
  void excuse(Rule rule, const std::string& why) { entry(rule).why_not_judged = why; }

  /// The rule's violations so far that are neither waived nor set aside.
  std::int64_t violations(Rule rule) { return entry(rule).judged.violations - entry(rule).aside; }
  /// Keeps those so far in the results, but from a model that looks for the cause of what it finds at the end.
  void set_aside(Rule rule) { entry(rule).aside = entry(rule).judged.violations; }
  bool is_broken(Rule rule) { return violations(rule) > 0; }
  /// Says that one mistake accounts for whichever of `rules` are broken at the end. The first of those, a failure
  /// before a warning, leads, and the others are folded under it. The mistake is told by `cause`; without one it is the
  /// first of `rules` itself, and nothing is folded unless that is broken. No status changes. A rule belongs to the
  /// first mistake that claims it, but a later one may take in all of an earlier one by naming its leader.
  void blame(std::vector<Rule> rules, std::optional<Words> cause = {}) {
    mistakes_.push_back({std::move(rules), std::move(cause)});
  }
  /// Every rule that the ledger keeps, for a mistake that leaves none of them meaningful.
  std::vector<Rule> rules() const;
  /// Adds what has only now become known to the context of the rule's findings that have this value.
  void add_context(Rule rule, double value, const std::string& text);
  /// The same for those that end at this time.
  void add_context(Rule rule, Time time, const std::string& text);
  /// From now on the rule holds: an expectation has said that what it would find is meant.
  void permit(Rule rule) { entry(rule).permitted = true; }
  /// Something that the reader should know, such as what could not be judged. Repeats are dropped.
  void note(const std::string& text);

  Time doubt() const { return doubt_; }
  std::vector<RuleResult> results() const;
  const std::vector<std::string>& notes() const { return notes_; }
  const std::vector<Waiver>& waivers() const { return waivers_; }

 private:
  /// Measurements that are waived are tallied apart from the others.
  struct Tally {
    std::int64_t violations = 0;
    double margin = Limit::kNone;
    std::optional<double> worst;
    Limit limit;
    std::optional<Time> first;
    std::vector<Finding> findings;

    void track(const Limit& held_to, double value, double new_margin);
  };

  struct Entry {
    bool declared = false;
    bool exercised = false;
    bool permitted = false;
    std::int64_t undecided = 0;
    Tally judged;
    std::int64_t aside = 0;
    Tally waived;
    std::string waiver_reason;
    std::string why_not_judged;
  };

  struct Mistake {
    std::vector<Rule> rules;
    std::optional<Words> cause;
  };

  /// An entry for each rule of one table.
  struct Page {
    const RuleInfo* table;
    std::vector<Entry> entries;
  };

  // A model's own rules, which it judges at every clock, are on the first pages.
  Entry& entry(Rule rule) {
    for (Page& page : pages_) {
      if (page.table == rule.table) return page.entries[rule.row];
    }
    fail_unlisted(rule);
  }
  [[noreturn]] static void fail_unlisted(Rule rule);
  static void fold(const Mistake& mistake, std::vector<RuleResult>& results);
  static RuleResult result_of(Rule rule, const Entry& found);
  bool within(Rule rule, const Limit& limit, double value, double doubt);
  void violate(Rule rule, Span span, const Describe& describe, const Limit* limit, double value);

  std::vector<Page> pages_;
  std::vector<Mistake> mistakes_;
  std::vector<Waiver> waivers_;
  std::vector<std::string> notes_;
  Time doubt_;
  Observer& observer_;
};

}  // namespace psim
